import type {Tokens} from '../lexer/tokens.ts'
import {colorIn, isOn, type Look, lookWithin} from '../themes/palette.ts'
import type {TokenStyle} from '../themes/types.ts'
import {spend} from './budget.ts'
import {sharedList} from './classes.ts'
import {indexOrEnd} from './index-or-end.ts'
import {countLines} from './lines/split.ts'
import {forEachRun} from './tokens/runs.ts'

/** A piece of one line. With a theme it has a `color`, and `bold`, `italic` or `underline` where they are on. */
export interface Token extends TokenStyle {
  content: string
  /** Where it starts in the whole text. */
  offset: number
  /** The classes around it, from the outermost in, without `token`. Plain text has none. */
  types: string[]
}

/** What V8 takes for a line's list, for a piece with its text, and for an item of a list. */
const LINE_BYTES = 56
const PIECE_BYTES = 144
const ITEM_BYTES = 8

/** Writes a list of tokens for each line, and one more after a final line ending. */
export function writeFlat(tokens: Tokens, outermost: Look): Token[][] {
  return cutLines(tokens, outermost, (content, offset, look) => {
    if (!look.flat) {
      look.flat = flatOf(look)
      spend(tokens.budget, look.flat.types.length * ITEM_BYTES)
    }
    const {style} = look.flat
    const types = look.flat.types.slice()
    if (!style) return {content, offset, types}
    const token = {content, offset, types, color: style.color as string}
    return style.bold || style.italic || style.underline ? Object.assign(token, style) : token
  })
}

/** Makes a piece of each run of text on each line. Line endings are in none. */
export function cutLines<Piece>(
  tokens: Tokens,
  outermost: Look,
  pieceOf: (content: string, offset: number, look: Look) => Piece
): Piece[][] {
  const {text, budget} = tokens
  spend(budget, sizeOf(tokens))
  const lines: Piece[][] = []
  // Each line is cut from this list, and so has just the room that it needs.
  const pieces: Piece[] = []
  let count = 0
  let feed = -1
  let carriageReturn = -1
  let offset = 0

  forEachRun(tokens, outermost, lookWithin, (_, end, look) => {
    while (offset < end) {
      if (feed < offset) feed = indexOrEnd(text, '\n', offset)
      if (carriageReturn < offset) carriageReturn = indexOrEnd(text, '\r', offset)
      const stop = Math.min(feed, carriageReturn, end)
      if (stop > offset) {
        pieces[count++] = pieceOf(text.slice(offset, stop), offset, look)
        offset = stop
      } else {
        lines.push(pieces.slice(0, count))
        count = 0
        offset += offset === carriageReturn && offset + 1 === feed ? 2 : 1
      }
    }
  })
  lines.push(pieces.slice(0, count))
  return lines
}

/** Each entry may have plain text before it, and each line may cut one more piece. */
function sizeOf({text, data, length}: Tokens): number {
  let pieces = 0
  for (let index = 0, offset = 0; index < length; index += 3) {
    pieces += Number(data[index + 1] > offset) + Number(data[index + 2] >= 0)
    offset = Math.max(data[index + 1], data[index + 2])
  }
  return pieces * PIECE_BYTES + countLines(text) * (LINE_BYTES + PIECE_BYTES)
}

function flatOf(look: Look): NonNullable<Look['flat']> {
  const around: string[] = []
  for (let each: Look | undefined = look; each; each = each.outer) around.push(each.kind?.types?.join(' ') ?? '')
  const names = around.filter(Boolean).reverse().join(' ')
  const flags = (['bold', 'italic', 'underline'] as const)
    .filter((flag) => isOn(look, flag))
    .map((flag) => [flag, true])
  const style = look.places.length > 0 ? {color: colorIn(look, 0), ...Object.fromEntries(flags)} : undefined
  return {types: names ? sharedList(names) : [], style}
}
