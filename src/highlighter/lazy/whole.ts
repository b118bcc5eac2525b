// Loading for a program that knows every name from the start.

import {rows} from '../../generated/loaders.ts'
import {addEveryRow, partsOf as knownParts} from './catalog.ts'
import {type Attempt, inRounds, type Loader, searchOf} from './rounds.ts'

export function partsOf(name: string): string[] {
  addEveryRow(rows)
  return knownParts(name)
}

/** Whether a name is built in or registered. */
export const isKnown = (name: string): boolean => partsOf(name).length > 0

/** Repeats an attempt until it has all the languages that it can get. */
export function withLanguages<Result>(attempt: Attempt<Result>, loadAll?: Loader): Result | Promise<Result> {
  return inRounds(attempt, partsOf, loadAll)
}

/**
 * Registers a language and just those that one text embeds, such as the languages of its fences. A name that we do not
 * know is passed over, and stays plain text.
 */
export async function loadForText(text: string, name: string): Promise<void> {
  await withLanguages(searchOf(text, name))
}
