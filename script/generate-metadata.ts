// What the generators know of lang/*.ts, and how they write a file.
import fs from 'node:fs'
import type {Facts} from '../lang/facts/types.ts'
import type {State} from '../src/grammar/types.ts'

export interface Metadata extends State {
  name: string
  aliases?: readonly string[]
  files?: readonly string[]
  shebangs?: readonly string[]
  uses?: readonly Metadata[]
  combine?: unknown
}

export const header = '// Generated from lang/*.ts by `npm run generate`. Do not edit.'
const folder = new URL('../lang/', import.meta.url)

export function moduleNames(): string[] {
  return fs
    .readdirSync(folder)
    .filter((file) => /^[^.]+\.ts$/.test(file))
    .sort()
    .map((file) => file.slice(0, -'.ts'.length))
}

/** The language of each module, in order. */
export async function loadModules(): Promise<Metadata[]> {
  const languages: Metadata[] = []
  for (const name of moduleNames()) {
    const {default: language} = await import(new URL(`${name}.ts`, folder).href)
    if (language?.name !== name) throw new Error(`lang/${name}.ts must default-export a language named \`${name}\``)
    languages.push(language)
  }
  return languages
}

/** The facts of each language that has some, in the order of their names. */
export async function loadFacts(): Promise<Map<string, Facts>> {
  const names = fs.readdirSync(folder).flatMap((file) => /^(.+)\.facts\.ts$/.exec(file)?.[1] ?? [])
  const facts = new Map<string, Facts>()
  for (const name of names.sort()) facts.set(name, (await import(new URL(`${name}.facts.ts`, folder).href)).default)
  return facts
}

/** Each of these names, with the language's others. */
export async function withAliases(names: readonly string[]): Promise<string[][]> {
  const languages = [...withUsed(...(await loadModules()))]
  // An alias that two languages list, such as `rss`, means the one that is registered later.
  const owners = new Map(languages.flatMap(({name, aliases = []}) => [name, ...aliases].map((each) => [each, name])))
  const aliasesOf = (name: string) => [...owners.keys()].filter((each) => each !== name && owners.get(each) === name)
  return names.toSorted().map((name) => [name, ...aliasesOf(name)])
}

/** A language, and all that are registered with it. */
export function withUsed(...roots: Metadata[]): Set<Metadata> {
  const languages = new Set(roots)
  // A set's iterator also visits what is added on the way, so this reaches every depth.
  for (const language of languages) for (const used of language.uses ?? []) languages.add(used)
  return languages
}

export const literal = (value: unknown): string => JSON.stringify(value)

export function lines(...list: string[]): string {
  return `${list.join('\n')}\n`
}

/** The suffix keeps a language such as `false` from being a reserved word. */
export function identifier(name: string): string {
  return `${name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Language`
}
