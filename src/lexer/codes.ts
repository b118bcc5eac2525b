import {buffer} from './buffer.ts'
import {WIDE} from './constants.ts'

/** The bytes after the text, for the mark at its end and for reading eight at a time. */
const SPARE = 8

const shortText = new Uint8Array(150_000)

/** Some runtimes have none, and some polyfills lack `encodeInto`. */
const encoder = globalThis.TextEncoder && new TextEncoder()

/** A call inside another leaves the shared bytes to that one. */
export function bytesFor(text: string): Uint8Array {
  return buffer.loans > 1 || text.length + SPARE > shortText.length ? new Uint8Array(text.length + SPARE) : shortText
}

/** A character's byte. */
export function codeAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  // biome-ignore lint/complexity/useMathMinMax: cold, the call would take longer than all the rest
  return code < WIDE ? code : WIDE
}

/** A byte for each character of a text. Reading those is twice as fast as `charCodeAt`. */
export function codesOf(text: string): Uint8Array {
  const codes = bytesFor(text)
  if (!asciiCodesOf(text, codes)) for (let index = 0; index < text.length; index++) codes[index] = codeAt(text, index)
  return codes
}

/** The bytes of a text if it is all ASCII, and there is an encoder. The spare bytes hold any one character. */
export function asciiCodesOf(text: string, codes: Uint8Array): Uint8Array | undefined {
  return encoder?.encodeInto?.(text, codes).written === text.length ? codes : undefined
}
