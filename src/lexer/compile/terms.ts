import {ASK, FAIL, PASS, STAY, TAKE} from '../constants.ts'
import {firstOfTerm, NOTHING, optional, quantifying, termEnd} from './first-characters.ts'
import type {Matcher} from './matcher.ts'
import {type Table, tableOf} from './tables.ts'

/**
 * A pattern as a chain of tables, which follows the way that its regex tries first. Where that does not settle the
 * match, a table says to ask the regex. A call of one costs as much as thirty characters, and compiling it far more.
 */
export interface Term {
  table: Table
  next: Term | undefined
  /** The pattern's next alternative. */
  otherwise: Term | undefined
}

/** The terms of the alternative that begins at a piece, and of those after it. */
export function termsOf(matcher: Matcher, start: number): Term {
  const {pieces, flags} = matcher
  const tables: Table[] = []
  /** The verdict on a character that does not fit. Once a regex could go back and take less, only it can tell. */
  let misfit = FAIL
  // A leading `^` needs no test if the pattern is only ever tried at the start of a line.
  let end = pieces[start] === '^' && !matcher.first ? start + 1 : start
  for (let at = end; at < pieces.length && pieces[at] !== '|'; at = end) {
    end = termEnd(pieces, at)
    const quantifier = quantifying.test(pieces[end]) ? pieces[end++] : ''
    // Nothing gets past a table that only asks.
    if (tables.at(-1) === 0) continue
    const set = firstOfTerm(pieces, at, flags, true)
    const without = optional.test(quantifier) ? PASS : misfit
    if (set.includes(NOTHING)) tables.push(0)
    else if (pieces[at] === '$') tables.push(tableOf(set, PASS, without))
    else if (pieces[at][0] === '(' || quantifier[1]) tables.push(tableOf(set, ASK, without))
    else {
      if (quantifier !== '*') tables.push(tableOf(set, TAKE, without))
      if (quantifier === '*' || quantifier === '+') tables.push(tableOf(set, STAY, PASS))
      if (quantifier) misfit = ASK
    }
  }
  const otherwise = pieces[end] ? termsOf(matcher, end + 1) : undefined
  let next: Term | undefined
  do next = {table: tables.pop() ?? 0, next, otherwise}
  while (tables.length)
  return next
}
