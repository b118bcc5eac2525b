// Finds the modules of languages by name. It knows the usual ones, and the rest once they are added.

import {combining, usualRows} from '../../generated/usual-loaders.ts'
import type {Language} from '../../grammar/types.ts'
import {pipeline, register} from '../shared.ts'

/** The names that a module registers, its import, and the languages that come along. Blanks separate names. */
export type Row = readonly [names: string, importModule: () => Promise<{default: Language}>, embedded?: string]

const rowsByName = new Map<string, Row>()

let hasEveryRow = false

function addRows(rows: readonly Row[]): void {
  for (const row of rows) for (const name of row[0].split(' ')) rowsByName.set(name, row)
}

export function addEveryRow(rows: readonly Row[]): void {
  if (!hasEveryRow) addRows(rows)
  hasEveryRow = true
}

function rowOf(key: string): Row | undefined {
  if (rowsByName.size === 0) addRows(usualRows)
  return rowsByName.get(key)
}

const isKnown = (key: string): boolean => key in pipeline.languages || Boolean(rowOf(key))

/** What must be registered for a name to work, in lower case: itself, the halves of `diff-js`, or none if unknown. */
export function partsOf(name: string): string[] {
  const key = name.toLowerCase()
  if (isKnown(key)) return [key]
  const [outer] = key.split('-', 1)
  const inner = key.slice(outer.length + 1)
  const language: Language | undefined = pipeline.languages[outer]
  const combines = language ? language.combine : combining.includes(outer)
  return combines && isKnown(inner) ? [outer, inner] : []
}

/** The given names, and those of the languages that their grammars embed, at any depth. */
export function withEmbedded(keys: readonly string[]): string[] {
  return [...keys, ...keys.flatMap((key) => rowOf(pipeline.languages[key]?.name ?? key)?.[2]?.split(' ') ?? [])]
}

/** Imports side by side, and registers all at once, so that nobody sees a language without those that come with it. */
export async function registerMissing(keys: readonly string[]): Promise<void> {
  const missing = new Set(keys.flatMap((key) => (key in pipeline.languages ? [] : [rowOf(key) as Row])))
  for (const module of await Promise.all([...missing].map(([, importModule]) => importModule())))
    register(module.default)
}
