import {neutral} from '../../grammar/context.ts'
import {flatten} from '../../grammar/flatten.ts'
import type {Language, State} from '../../grammar/types.ts'
import {WORD_SLOTS} from '../constants.ts'
import {type Style, styleOf} from '../styles.ts'
import {type Lexicon, maskOf} from './lexicon.ts'
import {type Matcher, matcherOf, runOf} from './matcher.ts'
import {startsOf} from './plan.ts'
import {remember} from './remember.ts'
import {type Candidate, candidateOf, type Step} from './steps.ts'
import type {Table} from './tables.ts'

/** A compiled state. */
export interface Mode {
  state: State
  lexicon: Lexicon
  style: Style
  candidates: Candidate[]
  /** Where each candidate may start, what to try at each character, and how much of that is used. See `plan.ts`. */
  starts: string
  plan: Int32Array<ArrayBuffer>
  used: number
  /** The address of each option, by its candidate and the option after it. */
  options: Map<number, number>
  /** Set if the state has word rules. */
  word: Matcher | undefined
  wordRun: Table
  /** How many of the dictionary's words have slots. Those that are added later are in no list of this mode. */
  wordCount: number
  endsWithLine: boolean
  breaksBelow: boolean
  guestName: State['embed']
  guestUse: State['guest']
  lineContext: number
  /** The context with which a text begins in this mode. */
  firstContext: number
  isTransparent: boolean
}

/** Bounds on what the text can make a rule remember: how many states, and how much of each group. */
const MAX_ENTERED = 200
const MAX_GROUP_LENGTH = 200

export function modeOf(lexicon: Lexicon, state: State): Mode {
  return lexicon.modes.get(state) ?? remember(lexicon.modes, state, compileState(lexicon, state))
}

function compileState(lexicon: Lexicon, state: State): Mode {
  const candidates = flatten(state.rules).map(
    (rule) => lexicon.candidates.get(rule) ?? remember(lexicon.candidates, rule, candidateOf(lexicon, rule))
  )
  const word = candidates.some((each) => each.words) ? matcherOf(state.word ?? lexicon.language.word) : undefined
  const wordCount = word ? lexicon.listed.length : 0
  const used = WORD_SLOTS + wordCount * 4
  return {
    state,
    lexicon,
    style: styleOf(state.type),
    candidates,
    starts: startsOf(candidates, word),
    plan: new Int32Array(used * 2),
    used,
    options: new Map(),
    word,
    wordRun: word ? runOf(word) : 0,
    wordCount,
    endsWithLine: Boolean(state.line),
    breaksBelow: Boolean(state.interrupts),
    guestName: state.embed,
    guestUse: state.guest,
    lineContext: maskOf(lexicon, state.newline),
    firstContext: maskOf(lexicon, (state as Language).begin ?? state.newline ?? neutral),
    isTransparent: state.transparent ?? /comment/.test(state.type as string)
  }
}

/** The mode that a step enters, given the groups of its match if it makes its state from them. */
export function modeEntered(lexicon: Lexicon, step: Step, groups: string[]): Mode {
  const {enter} = step.rule
  if (typeof enter !== 'function') {
    step.target = modeOf(lexicon, enter as State)
    return step.target
  }
  const modes = step.entered as Map<string, Mode>
  let mode = modes.get(groups.join('\n'))
  if (!mode) {
    // Joining copies the groups, which as substrings would keep the whole text in memory.
    const copies = groups.map((group = '') => [...group.slice(0, MAX_GROUP_LENGTH)].join(''))
    mode = modeOf(lexicon, enter(...copies))
    if (modes.size > MAX_ENTERED) modes.clear()
    modes.set(copies.join('\n'), mode)
  }
  return mode
}
