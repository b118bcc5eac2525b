// Loading for a program that knows every name from the start.

import {rows} from '../../generated/loaders.ts'
import type {Finder} from '../../lexer/stack.ts'
import {run} from '../pipeline.ts'
import {pipeline} from '../shared.ts'
import {addRows, partsOf as knownParts, registerMissing} from './catalog.ts'

let isWhole = false

export function partsOf(name: string): string[] {
  if (!isWhole) addRows(rows)
  isWhole = true
  return knownParts(name)
}

/** Whether a name is built in or registered. */
export const isKnown = (name: string): boolean => partsOf(name).length > 0

/**
 * Repeats an attempt until all the languages that it misses are registered, or cannot be. What a guest embeds shows
 * only once the guest is there, so each round reaches one level deeper. With nothing to load, the result comes at once.
 */
export function withLanguages<Result>(
  attempt: (miss: (name: string) => void) => Result,
  loadAll: (keys: string[]) => Promise<unknown> | undefined = registerMissing,
  tried = new Set<string>()
): Result | Promise<Result> {
  const keys: string[] = []
  const result = attempt((name) => {
    for (const key of partsOf(name)) {
      if (!tried.has(key) && !(key in pipeline.languages)) keys.push(key)
      tried.add(key)
    }
  })
  const loading = keys.length > 0 ? loadAll(keys) : undefined
  return loading ? loading.then(() => withLanguages(attempt, loadAll, tried)) : result
}

/** Finds the shared highlighter's languages, and tells of each that is not there. */
export function reportingFinder(miss: (name: string) => void): Finder {
  return (name) => pipeline.find(name) ?? void miss(name)
}

/**
 * Registers a language and just those that one text embeds, such as the languages of its fences. A name that we do not
 * know is passed over, and stays plain text.
 */
export async function loadForText(text: string, name: string): Promise<void> {
  await withLanguages((miss) => {
    const find = reportingFinder(miss)
    if (find(name)) run({...pipeline, find}, text, name, () => {})
  })
}
