import {lineEndsOf} from '../render/lines/split.ts'
import {detach} from '../render/memo.ts'
import {measureLines} from './text.ts'

/** Chunks in, finished lines out. */
export interface LineSplitter {
  /** Gives out the lines that a chunk finishes. One that ends with CR waits for the next character, which may be LF. */
  write(chunk: string): void
  /** Gives out the line that is waiting, if there is one. */
  end(): void
}

export function createLineSplitter(maxLength: number, onLine: (line: string) => void): LineSplitter {
  // This is only added to until it is finished, since a look at it would join its pieces each time.
  let waiting = ''
  let open = 0
  let afterCarriageReturn = false

  function end(): void {
    if (waiting) onLine(waiting)
    waiting = ''
  }

  function write(chunk: string): void {
    const endOf = lineEndsOf(chunk)
    for (let start = 0; start < chunk.length; ) {
      const piece = chunk.slice(start, endOf(start))
      start += piece.length
      if (afterCarriageReturn && piece !== '\n') end()
      open = measureLines(open, piece, maxLength)
      waiting += detach(piece)
      afterCarriageReturn = chunk[start - 1] === '\r'
      if (chunk[start - 1] === '\n') end()
    }
  }

  return {write, end}
}
