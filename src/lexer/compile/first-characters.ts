import {anything, type Characters, charactersOf} from './characters.ts'

/** Among a pattern's first characters, this says that it may need none. */
export const NOTHING = '\x80'

/** Kinds of piece: a quantifier, one that allows no match at all, an assertion that names no next character. */
export const quantifying = /^[*+?]|^\{\d/
export const optional = /^[*?]|^\{0/
const assertion = /^\(\?(?:<?!|<=)|^\\b/i

/** It can match anything, or nothing. */
const backReference = /^\\[1-9k]/

/** Splits a pattern's source into atoms, quantifiers, bars and the two ends of groups. */
export function piecesOf(source: string): string[] {
  const piece = /\(\?(?:<\w+>|<?.)|\[(?:\\.|[^\]])*]|\\(?:[pPu]\{.*?}|u....|x..|c?.)|(?:[*+?]|\{\d[\d,]*})\??|./gs
  return source.match(piece) ?? []
}

/** The index after an atom, or after the whole of a group. */
export function termEnd(pieces: string[], start: number): number {
  let end = start
  let depth = 0
  do {
    const sign = pieces[end++][0]
    if (sign === '(') depth++
    else if (sign === ')') depth--
  } while (depth > 0)
  return end
}

/**
 * The characters that the pieces from `start` to the end of their group can begin with, erring on the side of too
 * many. What a lookahead or `$` asks for counts as a first character.
 */
export function firstCharacters(pieces: string[], start: number, flags: string, atLineStart: boolean): Characters {
  let set = ''
  let isFirst = true
  // Once a character is needed, only a further alternative can add to the set.
  for (let at = start, end: number; (isFirst ? pieces[at] : pieces.includes('|', at)) && pieces[at] !== ')'; at = end) {
    end = termEnd(pieces, at)
    if (pieces[at] === '|') {
      if (isFirst) set += NOTHING
      isFirst = true
    } else if (isFirst && !quantifying.test(pieces[at])) {
      const own = firstOfTerm(pieces, at, flags, atLineStart)
      isFirst = own.includes(NOTHING)
      set += isFirst ? own.replaceAll(NOTHING, '') : own
      isFirst ||= optional.test(pieces[end])
    }
  }
  return isFirst ? set + NOTHING : set
}

export function firstOfTerm(pieces: string[], at: number, flags: string, atLineStart: boolean): Characters {
  const piece = pieces[at]
  if (piece === '^') return atLineStart ? NOTHING : ''
  if (assertion.test(piece)) return NOTHING
  if (piece[0] === '(') return firstCharacters(pieces, at + 1, flags, atLineStart)
  return backReference.test(piece) ? anything + NOTHING : charactersOf(piece, flags)
}
