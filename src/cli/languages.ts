import {rows} from '../generated/loaders.ts'
import {partsOf} from '../highlighter/lazy/whole.ts'
import {unknownName} from '../terminal/nearest.ts'

/** Each language's name and then its aliases. No grammar is loaded for this. */
function allNames(): string[][] {
  return [...rows.map((row) => row[0]), 'plain plaintext text txt'].sort().map((names) => names.split(' '))
}

export function checkLanguage(name: string): void {
  if (partsOf(name).length === 0)
    throw unknownName('language', name, allNames().flat(), 'see hastlight --list-languages')
}

export function languageList(): string {
  const lines = allNames().map(([name, ...aliases]) => `${`${name.padEnd(23)} ${aliases.join(' ')}`.trimEnd()}\n`)
  return lines.join('')
}
