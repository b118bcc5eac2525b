// How TextMate grammars reach into one another.
import type {LanguageRegistration} from '@shikijs/types'

/** The names of the languages that must be loaded with a grammar. */
export const embeddedBy = (grammar: LanguageRegistration): string[] =>
  grammar.embeddedLanguages ?? grammar.embeddedLangs ?? []

export const injectsInto = ({injectTo}: LanguageRegistration, {scopeName}: LanguageRegistration): boolean =>
  injectTo?.some((scope) => `${scopeName}.`.startsWith(`${scope}.`)) ?? false

/** Makes a test of whether a grammar may use another. One may include another's scope without listing its language. */
export function usesTest(grammar: LanguageRegistration): (other: LanguageRegistration) => boolean {
  const names = [...embeddedBy(grammar), ...(grammar.embeddedLangsLazy ?? [])]
  const scopes = new Set(JSON.stringify(grammar).match(/(?<="include":")[^"#]+/g)).add(grammar.scopeName)
  return (other) =>
    [other.name, ...(other.aliases ?? [])].some((name) => names.includes(name)) ||
    scopes.has(other.scopeName) ||
    injectsInto(other, grammar)
}
