import {rows} from '../../src/generated/loaders.ts'
import {partsOf} from '../../src/highlighter/lazy/whole.ts'
import {allAlphabets, type Variant} from '../../src/render/unicode/alphabets.ts'

const namesByLanguage = rows.map(([names]) => names.split(' '))

export const languages: readonly string[] = ['plain', ...namesByLanguage.map(([name]) => name).sort()]

/** The name in the menu for a name or an alias. A pair such as `diff-js` stays as it is. */
export function findLanguage(nameOrAlias: string): string | undefined {
  const key = nameOrAlias.toLowerCase()
  if (partsOf(key).length === 0) return undefined
  return namesByLanguage.find((names) => names.includes(key))?.[0] ?? key
}

/** The token types whose Unicode variant the page lets you choose. */
export const styledTypes = ['keyword', 'comment', 'string', 'function'] as const
export type StyledType = (typeof styledTypes)[number]

/** An alphabet is listed under its name and then under its aliases. */
export const variants = [...allAlphabets()]
  .filter(([, alphabet], index, entries) => alphabet !== entries[index - 1]?.[1])
  .map(([name]) => name as Variant)
