// Which parts of a text a frame shows, and which of them it marks.
import {charactersOf, isSimple, widthOf} from '../terminal/width.ts'
import type {CodeFrameLocation} from './options.ts'

/** A part of the text, by its offsets. */
export interface Span {
  from: number
  to: number
}

export interface Row {
  number: number
  /** The line without its ending, and the part of it that is shown. */
  line: Span
  shown: Span
  /** The part of `shown` that is in the range. It may be empty. */
  marked: Span | undefined
}

/** Where a terminal has its tab stops. */
export const TAB_SIZE = 8

/** A longer line is cut to a window. */
const LONGEST_LINE = 160

/** The cells of a window, which with its gutter fits a terminal of 80, and how many of them come before the place. */
const WINDOW_WIDTH = 70
const WINDOW_LEAD = 30

/** How far from the place a window may reach, even where characters take no room. */
const WINDOW_REACH = 1000

export function rowsOf(text: string, location: CodeFrameLocation, above: number, below: number): Row[] {
  const {start} = location
  const end = location.end ?? start
  const starts = lineStartsOf(text, end.line + below + 1)

  function lineAt(number: number): Span {
    const next = starts[number]
    return {from: starts[number - 1], to: next ? next - (text.startsWith('\r\n', next - 2) ? 2 : 1) : text.length}
  }

  /** A place past the end of its line, or of the text, stands at that end. */
  function offsetOf(number: number, column: number): number {
    if (number > starts.length) return text.length
    const {from, to} = lineAt(number)
    return Math.min(from + column - 1, to)
  }

  const range = {from: offsetOf(start.line, start.column ?? 1), to: offsetOf(end.line, end.column ?? Infinity)}
  const first = Math.min(start.line, starts.length)
  let last = Math.min(end.line, starts.length)
  // A range that ends where a line begins has nothing on that line.
  if (last > first && end.column !== undefined && range.to === starts[last - 1]) last--

  const rows: Row[] = []
  for (let number = Math.max(1, first - above); number <= Math.min(last + below, starts.length); number++) {
    const line = lineAt(number)
    const isMarked = number >= first && number <= last
    const place = number === first ? range.from : number === last ? Math.min(range.to, line.to) : line.from
    const shown = line.to - line.from > LONGEST_LINE ? windowAround(text, line, place) : line
    rows.push({number, line, shown, marked: isMarked ? wholeCharacters(text, shown, range) : undefined})
  }
  return rows
}

/** Where each line begins, up to a number of lines. A byte order mark is no part of the first. */
function lineStartsOf(text: string, count: number): number[] {
  const starts = [text[0] === '\uFEFF' ? 1 : 0]
  const ending = /\r\n?|\n/g
  while (starts.length < count && ending.test(text)) starts.push(ending.lastIndex)
  return starts
}

function windowAround(text: string, line: Span, place: number): Span {
  const reach = {from: Math.max(line.from, place - WINDOW_REACH), to: Math.min(line.to, place + WINDOW_REACH)}
  const {from: middle} = wholeCharacters(text, reach, {from: place, to: place})
  const before = charactersOf(text.slice(reach.from, middle)).reverse()
  const after = charactersOf(text.slice(middle, reach.to))
  // One side takes the room that the other does not need.
  const right = fit(after, WINDOW_WIDTH - fit(before, WINDOW_LEAD).width)
  const left = fit(before, WINDOW_WIDTH - right.width)
  return {from: middle - left.length, to: middle + right.length}
}

/** Measures as many of the characters as fit in some cells. */
function fit(characters: string[], room: number): {length: number; width: number} {
  let length = 0
  let width = 0
  for (const character of characters) {
    const next = width + (character === '\t' ? TAB_SIZE : widthOf(character))
    if (next > room) break
    length += character.length
    width = next
  }
  return {length, width}
}

/** The part of a range that lies within a span, widened so that it splits no character. */
function wholeCharacters(text: string, within: Span, range: Span): Span {
  const part = text.slice(within.from, within.to)
  if (isSimple(part)) return {from: Math.max(range.from, within.from), to: Math.min(range.to, within.to)}
  let from = within.from
  let to = within.from
  for (const {length} of charactersOf(part)) {
    if (to >= range.to) break
    to += length
    if (to <= range.from) from = to
  }
  return {from, to: range.from === range.to ? from : to}
}
