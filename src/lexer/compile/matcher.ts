import {sourceOf} from '../../grammar/pattern.ts'
import type {Pattern} from '../../grammar/types.ts'
import {FAIL, PASS, TAKE} from '../constants.ts'
import {anything, type Characters} from './characters.ts'
import {firstCharacters, NOTHING, piecesOf} from './first-characters.ts'
import {remember} from './remember.ts'
import {type Table, tableOf} from './tables.ts'
import {type Term, termsOf} from './terms.ts'

/** A pattern, with what is known about it before it runs. */
export interface Matcher {
  source: string
  flags: string
  pieces: string[]
  /** The characters that a match can start with, inside a line and at its start. */
  first: Characters
  firstInLine: Characters
  /** These are made when they are first needed, which for most patterns is never. */
  regex: RegExp | undefined
  terms: Term | undefined
}

/** Related languages and states share most of their patterns. */
const known = new Map<string, Matcher>()

export function matcherOf(pattern: Pattern, ignoreCase?: boolean): Matcher {
  const source = sourceOf(pattern)
  const flags = typeof pattern === 'string' ? (ignoreCase ? 'i' : '') : pattern.flags.replace(/[^iu]/g, '')
  const key = `${flags}/${source}`
  return known.get(key) ?? remember(known, key, compilePattern(source, flags))
}

function compilePattern(source: string, flags: string): Matcher {
  const pieces = piecesOf(source)
  const firstOf = (atLineStart: boolean) => {
    const set = firstCharacters(pieces, 0, flags, atLineStart)
    return set.includes(NOTHING) ? anything : set
  }
  const first = firstOf(false)
  const firstInLine = pieces.includes('^') ? firstOf(true) : first
  return {source, flags, pieces, first, firstInLine, regex: undefined, terms: undefined}
}

export function regexOf(matcher: Matcher): RegExp {
  if (!matcher.regex) {
    matcher.regex = new RegExp(matcher.source, `gsy${matcher.flags}`)
    // V8 compiles a regex twice, to bytecode and then to machine code, unless its first use is a global replacement.
    ''.replace(matcher.regex, '$&')
  }
  return matcher.regex
}

/** If the pattern is one character and at most one term after it, as `a`, `a+` and `ab*` are, the table of that term. */
export function runOf(matcher: Matcher): Table {
  if (matcher.pieces[3]) return 0
  matcher.terms ??= termsOf(matcher, 0)
  const {table, next, otherwise} = matcher.terms
  if (otherwise || next?.next || table !== tableOf(matcher.first, TAKE, FAIL)) return 0
  return next ? next.table : tableOf('', TAKE, PASS)
}
