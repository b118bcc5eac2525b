import {lineFeedsOf} from '../render/lines/split.ts'

/** A batch's output should die young: larger batches survive collections, which costs both time and memory. */
const BATCH_LENGTH = 16_384

/** Gives the batches that each chunk completes. A batch is whole lines that end with LF. Only the last may not. */
export async function* inBatches(chunks: AsyncIterable<string>, maxLength: number): AsyncGenerator<string[], void> {
  let open = ''
  for await (const text of chunks) {
    const first = text.indexOf('\n')
    if (open.length + (first < 0 ? text.length : first) > maxLength) {
      throw new RangeError(`has a line longer than ${describeLimit(maxLength)}`)
    }
    const last = text.lastIndexOf('\n')
    const batches: string[] = []
    let start = 0
    while (start <= last) {
      const end = text.indexOf('\n', Math.min(start + BATCH_LENGTH, last)) + 1
      batches.push(open + text.slice(start, end))
      open = ''
      start = end
    }
    open += text.slice(start)
    if (batches.length > 0) yield batches
  }
  if (open) yield [open]
}

/** Ends with a line, and asks for no more input after it. */
export async function* upToLine(batches: AsyncIterable<string>, last: number): AsyncGenerator<string> {
  let count = 0
  for await (const lines of batches) {
    const endOf = lineFeedsOf(lines)
    let end = 0
    for (; end < lines.length && count < last; count++) end = endOf(end)
    yield lines.slice(0, end)
    if (count === last) return
  }
}

export function describeLimit(maxLength: number): string {
  return `the limit of ${String(maxLength).replace(/\B(?=(?:\d{3})+$)/g, ',')} characters`
}
