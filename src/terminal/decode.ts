import {Buffer, isAscii} from 'node:buffer'
import {unknownName} from './nearest.ts'

type Decoder = InstanceType<typeof TextDecoder>

const commonEncodings = 'utf-8 utf-16le utf-16be windows-1252 windows-1251 latin1 shift_jis euc-jp euc-kr gbk big5'

/** How many bytes are looked at for signs of UTF-16. */
const sampleSize = 4096

/** These match bytes that were read as Latin-1. */
const utf8Sequence = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g
const cutSequence = /(?:[\xC2-\xDF]|[\xE0-\xEF][\x80-\xBF]?|[\xF0-\xF4][\x80-\xBF]{0,2})$/

/** The standard name of an encoding. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label.replace(/^utf-?16-?(?=[bl]e$)|^utf16$/i, 'utf-16')).encoding
  } catch {
    throw unknownName('encoding', label, commonEncodings.split(' '), 'use a label such as utf-16le or latin1')
  }
}

/** Bytes to text, without a byte order mark. It waits for no more input than it needs to tell the encoding. */
export async function* decode(
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
  given: string | undefined
): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  let held: Buffer = Buffer.alloc(0)
  let isStart = true

  function take(chunk: Buffer, isLast: boolean): string {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk
    held = Buffer.alloc(0)
    if (isStart) {
      const needed = bytes.includes(0) ? sampleSize : 4
      if (bytes.length < needed && !bytes.includes(0x0a) && !isLast) {
        held = bytes
        return ''
      }
      isStart = false
      const encoding = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes)
      if (encoding) decoder = new TextDecoder(encoding)
    }
    if (!decoder) {
      // ASCII reads the same in UTF-8 and windows-1252, so the choice waits for the first other character.
      const cut = isLast ? 0 : (cutSequence.exec(bytes.subarray(-3).toString('latin1'))?.[0].length ?? 0)
      const whole = bytes.subarray(0, bytes.length - cut)
      if (isAscii(whole)) {
        held = bytes.subarray(whole.length)
        return whole.toString('latin1')
      }
      decoder = new TextDecoder(narrowEncoding(whole))
    }
    return read(decoder, bytes, isLast)
  }

  for await (const chunk of chunks) yield take(chunk, false)
  yield take(Buffer.alloc(0), true)
}

/** A whole file's text, by the same rules. */
export function decodeAll(bytes: Buffer): string {
  return read(new TextDecoder(encodingOf(bytes)), bytes, true)
}

/** The standard name of a whole file's encoding. */
export function encodingOf(bytes: Buffer): string {
  return markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (isAscii(bytes) ? 'utf-8' : narrowEncoding(bytes))
}

/** Without `stream`, some versions of Node decode windows-1252 as Latin-1, which has no € or curly quotes. */
function read(decoder: Decoder, bytes: Buffer, isLast: boolean): string {
  return decoder.decode(bytes, {stream: true}) + (isLast ? decoder.decode() : '')
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3)
  if (start.startsWith('fffe')) return 'utf-16le'
  if (start.startsWith('feff')) return 'utf-16be'
  return start === 'efbbbf' ? 'utf-8' : undefined
}

/** In the right byte order, code in UTF-16 has no NUL, and has lines or is nearly all ASCII. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, sampleSize)
  if (!sample.includes(0)) return undefined
  return ['utf-16le', 'utf-16be'].find((encoding) => {
    const text = new TextDecoder(encoding).decode(sample, {stream: true})
    const ascii = text.replace(/[^\t\n\r -~]/g, '').length
    return ascii > 1 && !/[\0-\x06\uFFFD]/.test(text) && ascii >= text.length * (sample.includes(0x0a) ? 0.1 : 0.7)
  })
}

/** One stray byte should not garble all the other characters of a file in UTF-8. */
function narrowEncoding(bytes: Buffer): string {
  const text = bytes.toString('latin1')
  const stray = text.replace(utf8Sequence, '').replace(/[\0-\x7F]+/g, '').length
  return (text.match(utf8Sequence)?.length ?? 0) > stray ? 'utf-8' : 'windows-1252'
}
