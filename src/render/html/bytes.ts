// Writes the HTML of an ASCII text as bytes, eight at a time, and decodes them at once.
import {asciiCodesOf} from '../../lexer/codes.ts'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {checkBudget} from '../budget.ts'
import {indexOrEnd} from '../index-or-end.ts'

/** The room for each style's opening tag. Its last byte is the tag's length. */
const TAG_SIZE = 128

/** Output is decoded when there is this much, and text is copied at most this much at a time. */
const PART_SIZE = 60000

/** Two parts, and a tag with its overrun. */
const OUTPUT_SIZE = 121000

/** The opening tags of the styles so far, or `null` if one of them is too long or is not ASCII. */
export type TagBytes = DataView | null | undefined

const output = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(OUTPUT_SIZE))

let decoder: InstanceType<typeof TextDecoder> | undefined

/** Brings the bytes up to date with the tags, of which every third stands alone. */
export function addTagBytes(known: TagBytes, tags: readonly string[]): TagBytes {
  const count = tags.length / 3
  if (known === null || known?.byteLength === count * TAG_SIZE) return known
  const bytes = new Uint8Array(count * TAG_SIZE)
  if (known) bytes.set(new Uint8Array(known.buffer))
  for (let start = known?.byteLength ?? 0; start < bytes.length; start += TAG_SIZE) {
    const tag = tags[(start / TAG_SIZE) * 3]
    if (tag.length > TAG_SIZE - 8 || !asciiCodesOf(tag, bytes.subarray(start))) return null
    bytes[start + TAG_SIZE - 1] = tag.length
  }
  return new DataView(bytes.buffer)
}

export function writeBytes({text, data, length, budget}: Tokens, codes: Uint8Array, tags: DataView): string {
  const input = new DataView(codes.buffer)
  let html = ''
  let size = 0
  let offset = 0
  // Knowing where the next `<` and `&` are spares every other character a test.
  let lessThan = indexOrEnd(text, '<', 0)
  let ampersand = indexOrEnd(text, '&', 0)
  let pause = 0
  let isInToken = false

  for (let index = 0; ; ) {
    const stop: number = isInToken ? data[index - 1] : index < length ? data[index + 1] : text.length
    // biome-ignore lint/complexity/useMathMinMax: `Math.min` goes by way of floats
    const end = pause < stop ? pause : stop
    // A copy may run past the end, into what is written over next.
    let to = size
    let from = offset
    do {
      output.setFloat64(to, input.getFloat64(from, true), true)
      to = (to + 8) | 0
      from = (from + 8) | 0
    } while (from < end)
    size = (size + end - offset) | 0
    offset = end

    if (end < stop) {
      if (end === lessThan || end === ampersand) {
        // `&#x3C;` or `&#x26;`
        output.setInt32(size, end === lessThan ? 0x33782326 : 0x32782326, true)
        output.setInt16(size + 4, end === lessThan ? 0x3b43 : 0x3b36, true)
        size += 6
        if (end === lessThan) lessThan = indexOrEnd(text, '<', ++offset)
        else ampersand = indexOrEnd(text, '&', ++offset)
      }
      pause = Math.min(lessThan, ampersand, offset + PART_SIZE)
    } else if (!isInToken && index === length) break
    else if (isInToken || data[index + 2] === CLOSE) {
      // `</span>`
      output.setInt32(size, 0x70732f3c, true)
      output.setInt32(size + 4, 0x3e6e61, true)
      size = (size + 7) | 0
      if (!isInToken) index += 3
      isInToken = false
    } else {
      const tag = data[index] * TAG_SIZE
      const tagLength = tags.getUint8(tag + TAG_SIZE - 1)
      output.setFloat64(size, tags.getFloat64(tag, true), true)
      output.setFloat64(size + 8, tags.getFloat64(tag + 8, true), true)
      output.setFloat64(size + 16, tags.getFloat64(tag + 16, true), true)
      output.setFloat64(size + 24, tags.getFloat64(tag + 24, true), true)
      for (let at = 32; at < tagLength; at += 8) output.setFloat64(size + at, tags.getFloat64(tag + at, true), true)
      size = (size + tagLength) | 0
      isInToken = data[index + 2] !== OPEN
      index += 3
    }

    if (size > PART_SIZE) {
      html += decode(size)
      // A character takes one byte here, and is there twice while the string is joined.
      checkBudget(budget, html.length * 2)
      size = 0
    }
  }
  return html + decode(size)
}

function decode(size: number): string {
  decoder ??= new TextDecoder()
  return decoder.decode(new Uint8Array(output.buffer, 0, size))
}
