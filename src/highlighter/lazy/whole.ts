// Loading for a program that knows every name from the start.

import {rows} from '../../generated/loaders.ts'
import {addEveryRow, partsOf as knownParts} from './catalog.ts'
import {type Attempt, inRounds, type Loader} from './rounds.ts'

export function partsOf(name: string): string[] {
  addEveryRow(rows)
  return knownParts(name)
}

/** Whether a name is built in or registered. */
export const isKnown = (name: string): boolean => partsOf(name).length > 0

/** What to load for a block's language. A diff of an unknown language is still a diff. */
export const wantedFor = (name: string): string => (name.startsWith('diff-') && !isKnown(name) ? 'diff' : name)

/** Repeats an attempt until it has all the languages that it can get. */
export function withLanguages<Result>(attempt: Attempt<Result>, loadAll?: Loader): Result | Promise<Result> {
  return inRounds(attempt, partsOf, loadAll)
}
