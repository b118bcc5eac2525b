// Lines as strings. A line ends with LF, CRLF or CR, and holds its ending.
import {typeError} from '../errors/type-error.ts'

export function checkText(value: unknown, argument: string): asserts value is string {
  if (typeof value === 'string') return
  const isBytes = ArrayBuffer.isView(value) || value instanceof ArrayBuffer
  const advice = isBytes ? ': decode bytes first, with `TextDecoderStream` or `TextDecoder`' : ''
  throw typeError('string', argument, value, advice)
}

/**
 * Throws if a chunk makes a line too long, not counting its ending. `open` is how long the unfinished line is before
 * the chunk, and the result is how long it is after.
 */
export function measureLines(open: number, chunk: string, maxLength: number): number {
  // Each step goes as far as a line may reach, and back to the last line that begins there.
  for (let start = -open; ; ) {
    const earliest = Math.max(start, 0)
    let next = Math.min(start + Math.floor(maxLength) + 1, chunk.length)
    while (next > earliest && chunk[next - 1] !== '\n' && chunk[next - 1] !== '\r') next--
    if (next > earliest) start = next
    else if (chunk.length - start <= maxLength) return chunk.length - start
    else throw new RangeError(`A line is longer than the \`maxLength\` of ${maxLength} characters`)
  }
}
