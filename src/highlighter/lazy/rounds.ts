// The one loop that loads what a text needs.

import type {Finder} from '../../lexer/stack.ts'
import {run} from '../pipeline.ts'
import {pipeline} from '../shared.ts'
import {registerMissing} from './catalog.ts'

/** Some work, which tells of each language that it lacks. */
export type Attempt<Result> = (miss: (name: string) => void) => Result

/** Gives nothing if there is nothing to wait for. */
export type Loader = (keys: string[]) => Promise<unknown> | undefined

/**
 * Repeats an attempt until all the languages that it misses are registered, or cannot be. What a guest embeds shows
 * only once the guest is there, so each round reaches one level deeper. With nothing to load, the result comes at once.
 */
export function inRounds<Result>(
  attempt: Attempt<Result>,
  partsOf: (name: string) => string[],
  loadAll: Loader = registerMissing,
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
  return loading ? loading.then(() => inRounds(attempt, partsOf, loadAll, tried)) : result
}

/** Finds the shared highlighter's languages, and tells of each that is not there. */
export function reportingFinder(miss: (name: string) => void): Finder {
  return (name) => pipeline.find(name) ?? void miss(name)
}

const lastWord = /(?<![\w#+.-])[\w#+.-]+$/

/**
 * Lexes a text only to learn what it embeds. Its last word is left out: that may be half of a name, as `java` is of
 * `javascript`, and no code follows it that would need the language.
 */
export function searchOf(text: string, name: string): Attempt<void> {
  const settled = text.trimEnd().replace(lastWord, '')
  return (miss) => {
    const find = reportingFinder(miss)
    if (find(name)) run({...pipeline, find}, settled, name, () => {})
  }
}
