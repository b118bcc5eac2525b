// Lines as strings. A line ends with LF, CRLF or CR, and holds its ending.
import {typeError} from '../errors/type-error.ts'
import {linesOf} from '../render/lines/split.ts'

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
  if (open + chunk.length <= maxLength) {
    let start = chunk.length
    while (start > 0 && chunk[start - 1] !== '\n' && chunk[start - 1] !== '\r') start--
    return start > 0 ? chunk.length - start : open + chunk.length
  }
  let length = open
  for (const line of linesOf(chunk)) {
    const ending = line.endsWith('\r\n') ? 2 : Number(line.endsWith('\n') || line.endsWith('\r'))
    length += line.length - ending
    if (length > maxLength) throw new RangeError(`A line is longer than the \`maxLength\` of ${maxLength} characters`)
    if (ending) length = 0
  }
  return length
}
