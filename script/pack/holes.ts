// While a grammar is packed, private-use characters stand for the texts that its functions take.
import {FIRST_HOLE} from '../../src/packed/format.ts'

const FIRST_PLACEHOLDER = 0xe000

export const placeholders = /[\ue000-\ue009]/g

export const placeholderAt = (index: number): string => String.fromCharCode(FIRST_PLACEHOLDER + index)
export const indexOfPlaceholder = (character: string): number => character.charCodeAt(0) - FIRST_PLACEHOLDER

export function withHoles(text: string): string {
  return text.replace(placeholders, (each) => String.fromCharCode(FIRST_HOLE + indexOfPlaceholder(each)))
}

/** Escapes what could be taken for a hole, or for one of the format's own characters. */
export function escapedSource(source: string): string {
  return source.replace(/[^\t -~\ue000-\ue009]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
