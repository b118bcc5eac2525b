import {createDecoder} from '../terminal/decode.ts'
import {unknownName} from '../terminal/nearest.ts'

const commonEncodings = 'utf-8 utf-16le utf-16be windows-1252 windows-1251 latin1 shift_jis euc-jp euc-kr gbk big5'

/** The standard name of an encoding. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label.replace(/^utf-?16-?(?=[bl]e$)|^utf16$/i, 'utf-16')).encoding
  } catch {
    throw unknownName('encoding', label, commonEncodings.split(' '), 'use a label such as utf-16le or latin1')
  }
}

/** The first line whose bytes do not fit the encoding. */
export interface Misfit {
  line: number
  message: string
}

/** Gives the text of each chunk. `onMisfit` may hear of the same line more than once. */
export async function* decodeChunks(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  given: string | undefined,
  onMisfit: (misfit: Misfit) => void
): AsyncGenerator<string> {
  const decode = createDecoder(given)
  function take(bytes: Uint8Array, isLast: boolean): string {
    const {text, encoding, badLine: line} = decode(bytes, isLast)
    const advice = 'name its encoding with --encoding, such as windows-1252 or shift_jis'
    if (line) onMisfit({line, message: `line ${line} is not ${encoding.toUpperCase()} text: ${advice}`})
    return text
  }
  for await (const chunk of chunks) yield take(chunk, false)
  yield take(new Uint8Array(), true)
}
