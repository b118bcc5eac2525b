// Running out of heap ends the process, and no `catch` sees it. A text's length does not bound its output, so each
// writer counts what it is about to make.
import {CLOSE} from '../lexer/constants.ts'
import type {Tokens} from '../lexer/tokens.ts'

/** The bytes that the outputs of one call, or of one page's blocks, may take. */
export interface Budget {
  readonly limit: number
  spent: number
}

/** It leaves a heap of 512 MB room for the text and the program. */
export const DEFAULT_LIMIT = 400_000_000

/** The trees of highlighters whose limit is higher, so that it also holds for what is made of them. */
export const raisedLimits = /* @__PURE__ */ new WeakMap<object, number>()

/** What V8 takes for an element with its properties and two lists, and for a text node with its string. */
export const ELEMENT_BYTES = 176
const TEXT_BYTES = 72

/** A character may take two bytes, and is there twice while its string is joined. */
export const CHARACTER_BYTES = 4

/** With React's elements for a tree, and what it keeps to render them, there is this many times as much. */
export const REACT_OVERHEAD = 4

/** A string is built in parts of about this length. */
export const PART_LENGTH = 60_000

export function createBudget(limit = DEFAULT_LIMIT): Budget {
  return {limit, spent: 0}
}

export function checkBudget({limit, spent}: Budget, bytes: number): void {
  if (spent + bytes > limit) {
    throw new RangeError(
      `The output is over the limit of ${Math.round(limit / 1e6)} MB of memory: ` +
        'use `createHighlightStream` from `hastlight/stream`'
    )
  }
}

export function spend(budget: Budget, bytes: number): void {
  checkBudget(budget, bytes)
  budget.spent += bytes
}

/** Under this many numbers, counting a tree's nodes is not worth its time: each entry is taken for the largest kind. */
const WORTH_COUNTING = 60_000

/** The bytes that the tree of some tokens takes. */
export function treeSize({data, length}: Tokens): number {
  if (length < WORTH_COUNTING) return (length / 3) * (ELEMENT_BYTES + 2 * TEXT_BYTES)
  let size = 0
  let offset = 0
  for (let index = 0; index < length; index += 3) {
    const end = data[index + 2]
    if (data[index + 1] > offset) size += TEXT_BYTES
    if (end !== CLOSE) size += end < 0 ? ELEMENT_BYTES : ELEMENT_BYTES + TEXT_BYTES
    offset = end < 0 ? data[index + 1] : end
  }
  return size
}

/** Adds a part to a string. V8 keeps 32 bytes for each piece that `+=` joined, until a regex makes the string flat. */
export function appendPart(whole: string, part: string, budget: Budget): string {
  checkBudget(budget, (whole.length + part.length) * CHARACTER_BYTES)
  ;/^/.test(part)
  return whole + part
}
