import {WIDE} from './constants.ts'

/** The bytes after the text, for the mark at its end and for reading eight at a time. */
const SPARE = 8

const shortText = new Uint8Array(150_000)

/** Some runtimes have none, and some polyfills lack `encodeInto`. */
const encoder = globalThis.TextEncoder && new TextEncoder()

function roomFor(text: string): Uint8Array {
  return text.length + SPARE > shortText.length ? new Uint8Array(text.length + SPARE) : shortText
}

/** A character's byte. */
export function codeAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  // biome-ignore lint/complexity/useMathMinMax: cold, the call would take longer than all the rest
  return code < WIDE ? code : WIDE
}

/** A byte for each character of a text. Reading those is twice as fast as `charCodeAt`. */
export function codesOf(text: string): Uint8Array {
  const codes = roomFor(text)
  if (!encoder?.encodeInto) for (let index = 0; index < text.length; index++) codes[index] = codeAt(text, index)
  // The spare bytes hold any character, so as many are written as there are characters only if all are ASCII.
  else if (encoder.encodeInto(text, codes).written !== text.length)
    encoder.encodeInto(text.replace(/[^\0-~]/g, '\x7f'), codes)
  return codes
}

/** The bytes of a text if it is all ASCII, and there is an encoder. */
export function asciiCodesOf(text: string, codes = roomFor(text)): Uint8Array | undefined {
  return encoder?.encodeInto?.(text, codes).written === text.length ? codes : undefined
}
