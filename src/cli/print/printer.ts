import type {Tokens} from '../../lexer/tokens.ts'
import {layoutOf, withLines} from '../../render/lines/layout.ts'
import type {LinesOptions} from '../../render/lines/options.ts'
import {lineFeedsOf} from '../../render/lines/split.ts'
import {createCutter, cut} from '../../render/tokens/cut.ts'
import {partsOf, type TabExpander} from './parts.ts'
import type {Stretch} from './stretches.ts'

/** Turns one text into another, stretch by stretch. Any output may end up on a terminal, so none holds a control. */
export interface Printer {
  /** The output for the next whole lines, in pieces that are each made only when they are taken. */
  print(stretch: Stretch, inParts: (tokens: Tokens) => Iterable<Tokens>): Iterable<string>
  /** What follows the output of a text that was read without fault. */
  end?(): string
  /** What must follow the output so far, even if the input failed. */
  close?(): string
}

const LINES_AT_ONCE = 1000

/** Pieces of output are gathered up to this length, since each that is given out costs a write. */
const PIECE_LENGTH = 65_536

/** Prints the stretches of each batch as it arrives, and gives the output in pieces of a bounded size. */
export async function* printAll(
  batches: AsyncIterable<Iterable<Stretch>>,
  printer: Printer,
  expand: TabExpander | undefined
): AsyncGenerator<string, void> {
  const inParts = (tokens: Tokens) => partsOf(tokens, expand)
  try {
    for await (const stretches of batches) {
      let output = ''
      for (const stretch of stretches) {
        for (const piece of printer.print(stretch, inParts)) {
          output += piece
          if (output.length < PIECE_LENGTH) continue
          yield output
          output = ''
        }
      }
      yield output
    }
    if (printer.end) yield printer.end()
  } finally {
    if (printer.close) yield printer.close()
  }
}

/** What a stretch asks of its lines, if it were a text of its own. */
export function linesOptionsOf({first, isMarked}: Stretch, lineNumbers: boolean): LinesOptions {
  return {lineNumbers: lineNumbers && first, markedLines: isMarked ? [[1, Infinity]] : []}
}

/** A stretch's tokens. With `lineNumbers` given, each line is an element, and they come a few at a time. */
export function* inLines(stretch: Stretch, lineNumbers: boolean | undefined): Generator<Tokens> {
  if (lineNumbers === undefined) return yield stretch.tokens
  const {text} = stretch.tokens
  const layout = layoutOf(linesOptionsOf(stretch, lineNumbers))
  const cutter = createCutter(stretch.tokens)
  const endOf = lineFeedsOf(text)
  for (let end = 0, first = 0; end < text.length; first += LINES_AT_ONCE) {
    for (let count = 0; count < LINES_AT_ONCE; count++) end = endOf(end)
    const lines = cut(cutter, end)
    yield withLines(lines, layout, first, lineFeedsOf(lines.text))
  }
}
