import type {Tokens} from '../../lexer/tokens.ts'
import {createCutter} from '../../render/tokens/cut.ts'
import type {Stretch} from './stretches.ts'

/** Turns one text into another, stretch by stretch. Any output may end up on a terminal, so none holds a control. */
export interface Printer {
  /** The output for the next whole lines, in pieces that are each made only when they are taken. */
  print(stretch: Stretch): Iterable<string>
  /** What follows the output of a text that was read without fault. */
  end?(): string
  /** What must follow the output so far, even if the input failed. */
  close?(): string
}

const TOKENS_IN_PART = 10_000

/** Pieces of output are gathered up to this length, since each that is given out costs a write. */
const PIECE_LENGTH = 65_536

/** Prints the stretches of each batch as it arrives, and gives the output in pieces of a bounded size. */
export async function* printAll(
  batches: AsyncIterable<Iterable<Stretch>>,
  printer: Printer
): AsyncGenerator<string, void> {
  try {
    for await (const stretches of batches) {
      let output = ''
      for (const stretch of stretches) {
        for (const piece of printer.print(stretch)) {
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

/** Cuts tokens into parts, so that the output of an enormous line is never whole in memory. */
export function* inParts(tokens: Tokens): Generator<Tokens> {
  const {cut, offsetAfter} = createCutter(tokens)
  for (let end = 0; end < tokens.text.length; ) {
    end = offsetAfter(TOKENS_IN_PART)
    yield cut(end)
  }
}
