// The lexer lays a rule's typed groups end to end from the start of the match, so they must be just that.
import {piece} from '../compiler/parse.ts'
import {sourceOf} from './pattern.ts'
import type {Rule} from './types.ts'

const capturingOpener = /^\((?:\?<[^=!].*)?$/

/** Alternatives, assertions, and quantifiers that make a group optional. */
const allowedBetweenGroups = /^(?:[|^$]|\\[bB]|\?+|\{0,1})$/

/** Says what is wrong with a rule that has a list of types, if its groups do not fit them. */
export function groupsFault({type, match}: Rule): string | undefined {
  if (!Array.isArray(type) || isCoveredByGroups(sourceOf(match ?? ''), type.length)) return undefined
  return 'needs one group for each type, and no text outside them: use `null` for a plain group, and `(?:)` inside one'
}

function isCoveredByGroups(source: string, typeCount: number): boolean {
  let typed = 0
  /** How many parentheses are open, from the outermost that captures or looks around. */
  let depth = 0
  for (const text of source.match(piece) ?? []) {
    if (capturingOpener.test(text)) {
      if (depth === 0) typed++
      // An inner group would take the next one's type. After the last it does no harm, and may serve a back reference.
      else if (typed < typeCount) return false
    }
    if (text[0] === '(') {
      if (depth > 0 || !text.endsWith(':')) depth++
    } else if (text === ')') {
      if (depth > 0) depth--
    } else if (depth === 0 && !allowedBetweenGroups.test(text)) return false
  }
  return typed === typeCount
}
