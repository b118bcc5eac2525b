import {typeError} from '../errors/type-error.ts'
import type {Language} from '../grammar/types.ts'

/** Languages by their names and aliases, in lower case. It has no prototype, so `constructor` is no language. */
export type Registry = Record<string, Language>

export type AliasMap = Readonly<Record<string, string | readonly string[]>>

const plain: Language = {name: 'plain', displayName: 'plain', aliases: ['plaintext', 'text', 'txt']}

export function createRegistry(): Registry {
  const registry: Registry = Object.create(null)
  addLanguage(registry, plain)
  return registry
}

/** A grammar is none until `defineLanguage` has made one of it. */
export function isLanguage(value: unknown): boolean {
  const {displayName, rules, program} = Object(value) as Language
  return typeof value === 'object' && typeof displayName === 'string' && Boolean(program || !rules)
}

export function addLanguage(registry: Registry, language: Language): void {
  if (!isLanguage(language)) {
    const advice = typeof language === 'function' ? ': use `fromPrism`' : ''
    throw typeError('Language', 'language', language, advice)
  }
  const {name, aliases, uses = []} = language
  // What it is built on comes first, so `xml` is not one more name of `markup`.
  for (const used of uses) addLanguage(registry, used)
  for (const key of [name, ...aliases].map((each) => each.toLowerCase()))
    if (!(key in registry)) registry[key] = language
}

export function addAliases(registry: Registry, names: string | AliasMap, aliases?: string | readonly string[]): void {
  for (const [name, list] of Object(names) === names ? Object.entries(names) : [[names, aliases]]) {
    const language = getLanguage(registry, name as string)
    for (const alias of [list].flat()) {
      if (typeof alias !== 'string') throw typeError('string', 'alias', alias)
      registry[alias.toLowerCase()] = language
    }
  }
}

/** The language of a name or alias in any letter case, or of a combination such as `diff-js`. */
export function findLanguage(registry: Registry, name: string): Language | undefined {
  if (typeof name !== 'string') throw typeError('string', 'name', name)
  const key = name.toLowerCase()
  if (registry[key]) return registry[key]
  // These give way to a language that is registered under them.
  if (key === 'none' || key === 'output') return plain
  const outer = key.split('-')[0]
  const inner = registry[key.slice(outer.length + 1)]
  return inner && registry[outer]?.combine?.(inner.name)
}

export function getLanguage(registry: Registry, name: string): Language {
  const language = findLanguage(registry, name)
  if (!language) throw new Error(`Unknown language: \`${name}\` is not registered`)
  return language
}
