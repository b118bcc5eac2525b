// A registry with lowlight's rules: the caller names each language, such a name wins over any alias, and an alias may
// come before its language.
import {typeError} from '../../errors/type-error.ts'
import {lackingAliases} from '../../generated/lowlight-aliases.ts'
import type {Language} from '../../grammar/types.ts'
import {type AliasMap, addLanguage, createRegistry, isLanguage, type Registry} from '../../highlighter/registry.ts'

export type Languages = Readonly<Record<string, Language>>

export interface Names {
  registry: Registry
  /** The languages by the names that they were given. */
  named: Map<string, Language>
  /** The name that each alias stands for, both in lower case. */
  aliases: Map<string, string>
}

export function createNames(): Names {
  return {registry: createRegistry(), named: new Map(), aliases: new Map()}
}

export function nameLanguages(names: Names, languages: Languages): void {
  if (typeof languages !== 'object' || !languages || Array.isArray(languages) || isLanguage(languages)) {
    throw typeError('Record<string, Language>', 'languages', languages, ': give each a name, as in `{css}`')
  }
  const entries = Object.entries(languages)
  for (const [name, language] of entries) checkLanguage(name, language)
  for (const [name, language] of entries) {
    addLanguage(names.registry, language)
    names.named.set(name, language)
  }
  settle(names)
}

export function aliasNames(names: Names, aliases: AliasMap): void {
  if (typeof aliases !== 'object' || !aliases) throw typeError('string', 'language', aliases)
  for (const [name, list] of Object.entries(aliases)) {
    for (const alias of [list].flat()) {
      if (typeof alias !== 'string') throw typeError('string', 'alias', alias)
      names.aliases.set(alias.toLowerCase(), name.toLowerCase())
    }
  }
  settle(names)
}

function checkLanguage(name: string, language: Language): void {
  if (isLanguage(language)) return
  const advice = ': a grammar of highlight.js does not run here, so import one from `hastlight/lang/<name>`'
  throw typeError('Language', name, language, typeof language === 'function' ? advice : '')
}

/** Puts the caller's names back over those that the languages brought along. */
function settle({registry, named, aliases}: Names): void {
  const own = new Map([...named].map(([name, language]) => [name.toLowerCase(), language]))
  for (const [name, language] of own) registry[name] = language
  for (const [name, list] of Object.entries(lackingAliases)) {
    if (registry[name]) for (const alias of list) registry[alias] ??= registry[name]
  }
  for (const [alias, name] of aliases) if (registry[name] && !own.has(alias)) registry[alias] = registry[name]
}
