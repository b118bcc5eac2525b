import {CR, END} from './constants.ts'

/** What one language reads in one go: a whole text, or the part of it that an outer language hands over. */
export interface Stretch {
  /** The whole text and its bytes, in which all offsets count. */
  readonly text: string
  readonly codes: Uint8Array
  readonly to: number
  /** If the stretch ends where a line begins, this tells an empty line from one that is yet to be read. */
  readonly endsLine: boolean
  lineStart: number
  /** Where the text begins that a guest has yet to see. */
  handed: number
  /** How many states were entered at `stalledAt` with no text consumed. */
  stalls: number
  stalledAt: number
  /** The text of the line that begins at `slicedAt`. Only a regex needs it. */
  sliced: string
  slicedAt: number
}

export function stretchOf(text: string, codes: Uint8Array, from: number, to: number, endsLine: boolean): Stretch {
  return {text, codes, to, endsLine, lineStart: from, handed: from, stalls: 0, stalledAt: 0, sliced: '', slicedAt: -1}
}

/** The current line, without its ending. */
export function lineOf(stretch: Stretch): string {
  const {text, codes, lineStart} = stretch
  if (stretch.slicedAt !== lineStart) {
    let end = lineStart
    while (codes[end] !== END && codes[end] !== CR) end++
    stretch.slicedAt = lineStart
    stretch.sliced = text.slice(lineStart, end)
  }
  return stretch.sliced
}
