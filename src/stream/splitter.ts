import {linesOf} from '../render/lines/split.ts'
import {detach} from '../render/memo.ts'
import {measureLines} from './text.ts'

/** Chunks in, finished lines out. Take all of them before the next call. */
export interface LineSplitter {
  /** The lines that a chunk finishes. One that ends with CR waits for the next character, which may be LF. */
  write(chunk: string): Generator<string, void>
  /** The line that is waiting, if there is one. */
  end(): Generator<string, void>
}

export function createLineSplitter(maxLength: number): LineSplitter {
  // This is only added to until it is finished, since a look at it would join its pieces each time.
  let waiting = ''
  let open = 0
  let afterCarriageReturn = false

  function finish(): string {
    const line = waiting
    waiting = ''
    afterCarriageReturn = false
    return line
  }

  return {
    *write(chunk) {
      for (const piece of linesOf(chunk)) {
        if (afterCarriageReturn && piece !== '\n') yield finish()
        open = measureLines(open, piece, maxLength)
        waiting += detach(piece)
        afterCarriageReturn = piece.endsWith('\r')
        if (piece.endsWith('\n')) yield finish()
      }
    },
    *end() {
      if (waiting) yield finish()
    }
  }
}
