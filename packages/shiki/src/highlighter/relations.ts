// How TextMate grammars reach into one another.
import type {LanguageRegistration} from '@shikijs/types'

/** A highlighter's grammars by name, in the order in which they were loaded. */
export type Loaded = ReadonlyMap<string, LanguageRegistration>

/** The names of the languages that must be loaded with a grammar. */
export const embeddedBy = (grammar: LanguageRegistration): string[] =>
  grammar.embeddedLanguages ?? grammar.embeddedLangs ?? []

/** Those, and the ones that it embeds only if they are loaded. */
export const guestsOf = (grammar: LanguageRegistration): string[] => [
  ...embeddedBy(grammar),
  ...(grammar.embeddedLangsLazy ?? [])
]

export const injectsInto = ({injectTo}: LanguageRegistration, {scopeName}: LanguageRegistration): boolean =>
  injectTo?.some((scope) => `${scopeName}.`.startsWith(`${scope}.`)) ?? false

/** Makes a test of whether a grammar may use another. One may include another's scope without listing its language. */
export function usesTest(grammar: LanguageRegistration): (other: LanguageRegistration) => boolean {
  const names = guestsOf(grammar)
  const scopes = new Set(JSON.stringify(grammar).match(/(?<="include":")[^"#]+/g)).add(grammar.scopeName)
  return (other) =>
    [other.name, ...(other.aliases ?? [])].some((name) => names.includes(name)) ||
    scopes.has(other.scopeName) ||
    injectsInto(other, grammar)
}
