import {type Context, neutral, operand, unchanged} from '../../grammar/context.ts'
import type {Rule} from '../../grammar/types.ts'
import {ASK, CLAIMS, FAIL, FOLLOWED, INTRICATE, PATTERN, WORD} from '../constants.ts'
import {type Style, styleOf} from '../styles.ts'
import type {Characters} from './characters.ts'
import {addWords} from './dictionary.ts'
import {type Lexicon, maskOf} from './lexicon.ts'
import {type Matcher, matcherOf, runOf} from './matcher.ts'
import type {Mode} from './modes.ts'
import {tableOf} from './tables.ts'

/** As much of a rule as tells where it may apply. Many rules are never tried, and need no more. */
export interface Candidate {
  rule: Rule
  matcher: Matcher | undefined
  words: Rule['words']
  /** The characters that it may start with, or more. A rule for any word leaves that to its mode. */
  starts: Characters | undefined
  step: Step | undefined
}

/** A compiled rule. All have one shape, whatever their rules left out, so that the lexer reads them at full speed. */
export interface Step {
  rule: Rule
  matcher: Matcher | undefined
  follower: Matcher | undefined
  /**
   * What the hot loop reads, in the order of an option's fields. The `KIND` has bits that say whether it is a `WORD`
   * rule, has a `PATTERN`, must be `FOLLOWED` by something, `CLAIMS` its match from an embedded language, and is
   * `INTRICATE`: does more than make one token. `FOLLOWS` fails on what cannot come next. `SETS` is a context, or 0.
   */
  numbers: number[]
  groupStyles: Style[] | undefined
  outerStyle: Style
  /** It makes the state that it enters from its groups. */
  isDynamic: boolean
  /** How many modes it leaves. */
  exits: number
  isInside: boolean
  waitsForLine: boolean
  joinsLines: boolean
  isValue: boolean
  /** Set if it enters a state: the modes that it has made, by the text of its groups. */
  entered: Map<string, Mode> | undefined
  /** The mode that it enters, once known, if that is always the same. */
  target: Mode | undefined
}

export function candidateOf(lexicon: Lexicon, rule: Rule): Candidate {
  const {match, words} = rule
  const matcher = match ? matcherOf(match, lexicon.language.ignoreCase) : undefined
  const starts = typeof words === 'string' ? addWords(lexicon, words) : matcher?.firstInLine
  return {rule, matcher, words, starts, step: undefined}
}

export function stepOf(lexicon: Lexicon, candidate: Candidate): Step {
  candidate.step ??= compileStep(lexicon, candidate)
  return candidate.step
}

function compileStep(lexicon: Lexicon, {rule, matcher, words}: Candidate): Step {
  const {type, before, enter, leave, within, joins} = rule
  const groupStyles = Array.isArray(type) ? type.map(styleOf) : undefined
  const follower = before ? matcherOf(before, lexicon.language.ignoreCase) : undefined
  // V8 makes a literal slowly if another stands inside it.
  const numbers = [
    (maskOf(lexicon, rule.after) || -1) & ~maskOf(lexicon, rule.notAfter),
    (words ? WORD : 0) |
      (matcher ? PATTERN : 0) |
      (follower ? FOLLOWED : 0) |
      (type === null ? 0 : CLAIMS) |
      (groupStyles || within || enter || leave || joins ? INTRICATE : 0),
    matcher ? runOf(matcher) : 0,
    follower ? tableOf(follower.first, ASK, FAIL) : 0,
    groupStyles ? 0 : styleOf(type as string),
    maskOf(lexicon, rule.sets ?? defaultContext(rule))
  ]
  return {
    rule,
    matcher,
    follower,
    numbers,
    groupStyles,
    outerStyle: styleOf(within),
    isDynamic: typeof enter === 'function',
    exits: +(leave ?? 0),
    isInside: Boolean(rule.inside),
    waitsForLine: Boolean(rule.nextLine),
    joinsLines: Boolean(joins),
    isValue: Boolean(rule.outputs),
    entered: enter && new Map(),
    target: undefined
  }
}

function defaultContext({type, words, enter, nextLine}: Rule): Context {
  const last = (Array.isArray(type) ? type.findLast(Boolean) : type) as string
  if (/comment/.test(last)) return unchanged
  if ((enter && !nextLine) || /keyword|operator|punctuation/.test(last)) return neutral
  return last || words ? operand : unchanged
}
