// Picks the lines to show out of a lexed text, so that they have the colours which they have in the whole.
import type {Tokens} from '../../lexer/tokens.ts'
import {createLineTest} from '../../render/lines/ranges.ts'
import {countLines, lineFeedsOf} from '../../render/lines/split.ts'
import {createCutter, cut} from '../../render/tokens/cut.ts'

/** The first and the last of some lines. They count from 1, or from the end, where -1 is the last line. */
export type Span = readonly [from: number, to: number]

/** Neighbouring whole lines that are all marked, or all not. */
export interface Stretch {
  tokens: Tokens
  /** The number of its first line. */
  first: number
  isMarked: boolean
}

interface Batch {
  tokens: Tokens
  first: number
  last: number
}

/** The line after which no input can change the output. */
export function lastLineNeeded(shown: readonly Span[], marked: readonly Span[]): number {
  return reachFromEnd([...shown, ...marked]) > 0 ? Infinity : Math.max(...shown.map(([, to]) => to))
}

/** How many of the last lines must be held back, since what becomes of them depends on where the text ends. */
function reachFromEnd(spans: readonly Span[]): number {
  return Math.max(0, ...spans.flatMap(([from, to]) => [-from, -to - 1]))
}

/** Gives each batch's stretches as soon as they are known. */
export async function* inStretches(
  batches: AsyncIterable<Tokens>,
  shown: readonly Span[],
  marked: readonly Span[]
): AsyncGenerator<Iterable<Stretch>> {
  const reach = reachFromEnd([...shown, ...marked])
  const held: Batch[] = []
  let count = 0

  const fromStart = (line: number) => (line < 0 ? count + 1 + line : line)
  const testOf = (spans: readonly Span[]) => createLineTest(spans.map(([from, to]) => [fromStart(from), fromStart(to)]))
  const takeOldest = () => stretchesOf(held.shift() as Batch, testOf(shown), testOf(marked))

  for await (const tokens of batches) {
    const first = count + 1
    count += countLines(tokens.text, lineFeedsOf(tokens.text))
    held.push({tokens, first, last: count})
    while (held.length > 0 && held[0].last <= count - reach) yield takeOldest()
  }
  while (held.length > 0) yield takeOldest()
}

type LineTest = (line: number) => boolean

function* stretchesOf(batch: Batch, shows: LineTest, marks: LineTest): Generator<Stretch> {
  const cutter = createCutter(batch.tokens)
  const endOf = lineFeedsOf(batch.tokens.text)
  let end = 0
  for (let line = batch.first; line <= batch.last; ) {
    const first = line
    const isShown = shows(first)
    const isMarked = marks(first)
    do end = endOf(end)
    while (++line <= batch.last && shows(line) === isShown && marks(line) === isMarked)
    const tokens = cut(cutter, end)
    if (isShown) yield {tokens, first, isMarked}
  }
}
