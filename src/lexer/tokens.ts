import type {ElementContent} from 'hast'
import {type Budget, createBudget} from '../render/budget.ts'
import {append} from './append.ts'
import {withBidiControls} from './bidi.ts'
import {buffer} from './buffer.ts'
import {CLOSE, MAX_DEPTH, OPEN} from './constants.ts'
import type {Style} from './styles.ts'

/**
 * What a writer reads. `data` has a style, a start and an end for each token, in order, up to `length`. In place of an
 * end, `OPEN` or `CLOSE` makes the entry an edge of an element that holds others. Text between tokens is plain.
 */
export interface Tokens {
  readonly text: string
  readonly data: Int32Array
  readonly length: number
  /** What an output of them may take. */
  readonly budget: Budget
  /** What styles under 0 stand for, such as lines: the node at the style's complement. The lexer makes none. */
  readonly nodes: ElementContent[] | undefined
}

/** Lends the buffer: `fill` adds a text's tokens to it, and `write` reads them. They are gone when it returns. */
export function withTokens<Filled, Result>(
  text: string,
  fill: () => Filled,
  write: (tokens: Tokens, filled: Filled) => Result,
  budget = createBudget()
): Result {
  // A grammar's function may highlight in the middle of another text.
  const {data, length, depth} = buffer
  if (buffer.loans++ > 0) buffer.data = new Int32Array(0)
  buffer.length = buffer.depth = 0
  try {
    const filled = fill()
    return write(withBidiControls({text, data: buffer.data, length: buffer.length, budget, nodes: undefined}), filled)
  } finally {
    buffer.data = data
    buffer.length = length
    buffer.depth = depth
    buffer.loans--
    // The engine keeps the subject of the last match, and that line would keep its whole text.
    ;/^/.test('')
  }
}

/** Adds a token that is not empty, or makes the last one longer if it has the same style. */
export function addToken(style: Style, start: number, end: number): void {
  const {data, length} = buffer
  if (length > 0 && data[length - 1] === start && data[length - 3] === style) data[length - 1] = end
  else if (buffer.depth < MAX_DEPTH) append(buffer, style, start, end)
}

/** Opens or closes an element. One that would be empty is dropped, and one that follows its like continues it. */
export function addEdge(style: Style, at: number, edge: typeof OPEN | typeof CLOSE): void {
  if ((edge === OPEN ? buffer.depth++ : --buffer.depth) >= MAX_DEPTH) return
  const {data, length} = buffer
  const undoesLast =
    length > 0 && data[length - 1] === OPEN + CLOSE - edge && data[length - 2] === at && data[length - 3] === style
  if (undoesLast) buffer.length -= 3
  else append(buffer, style, at, edge)
}
