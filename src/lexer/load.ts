// Takes a program's states and rules into the machine. All get one shape, so that the hot loop reads them at full speed.
import type {Language} from '../grammar/types.ts'
import {NEUTRAL, WORD_SLOTS} from './constants.ts'
import {addWords, createDictionary, type Dictionary} from './dictionary.ts'
import type {LoadedRule, LoadedState, RuleCode, StateCode} from './program.ts'
import {indexCharacter, SLOTS_FOR_WORD, startsEntry} from './slots.ts'
import {styleOf} from './styles.ts'

/** Bounds on what the text can make a rule remember: how many states, and how much of each group. */
const MAX_MADE = 200
const MAX_GROUP_LENGTH = 200

const outermostStates = new WeakMap<Language, LoadedState>()

/** A language with no program colours nothing. */
export function outermostStateOf(language: Language): LoadedState {
  let state = outermostStates.get(language)
  if (!state) {
    const dictionary = createDictionary(language.ignoreCase)
    const machine = {state: (code: StateCode) => loadState(code, dictionary), rule: loadRule}
    state = language.program?.(machine, language) ?? machine.state({heads: [], begin: NEUTRAL} as never)
    outermostStates.set(language, state)
  }
  return state
}

function loadState(code: StateCode, dictionary: Dictionary): LoadedState {
  const {heads} = code
  const wordRules: LoadedState['wordRules'] = new Map()
  let starts = ''
  for (let index = 0; index < heads.length; index++) {
    const head = heads[index]
    if ('starts' in head) starts += startsEntry(head.starts, index)
    else {
      wordRules.set(head.words, (wordRules.get(head.words) ?? '') + indexCharacter(index))
      if (head.words !== true) addWords(dictionary, head.words)
    }
  }
  const wordCount = code.word ? dictionary.entries.length : 0
  return {
    type: styleOf(code.type),
    line: code.line === true,
    interrupts: code.interrupts === true,
    transparent: code.transparent === true,
    newline: code.newline | 0,
    begin: code.begin,
    embed: code.embed,
    guest: code.guest,
    word: code.word,
    ruleAt: code.ruleAt,
    source: code.source as never,
    dictionary,
    wordCount,
    starts,
    wordRules,
    slots: new Uint16Array(WORD_SLOTS + wordCount * SLOTS_FOR_WORD),
    // No slot can name the first.
    ruleLists: [[]],
    listNumbers: new Map()
  }
}

function loadRule(code: RuleCode): LoadedRule {
  const {type, within, leave, enter, joins} = code
  const groupTypes = Array.isArray(type) ? type.map(styleOf) : undefined
  return {
    after: code.after,
    isWord: code.isWord,
    match: code.match,
    before: code.before,
    type: groupTypes ? 0 : styleOf(type as string),
    sets: code.sets,
    isSimple: !(groupTypes || within || leave || enter || joins),
    claims: type !== null,
    groupTypes,
    within: styleOf(within),
    isAnchored: code.isAnchored,
    leave,
    enter,
    isDynamic: code.isDynamic,
    inside: code.inside,
    nextLine: code.nextLine,
    joins,
    outputs: code.outputs,
    source: code.source as never,
    made: undefined,
    target: undefined
  }
}

/** The state that a rule enters, given the groups of its match. */
export function stateEntered(rule: LoadedRule, groups: string[]): LoadedState {
  const enter = rule.enter as NonNullable<LoadedRule['enter']>
  if (!rule.isDynamic) {
    rule.target = enter(groups)
    return rule.target
  }
  rule.made ??= new Map()
  let state = rule.made.get(groups.length === 1 ? (groups[0] ?? '') : groups.join('\n'))
  if (!state) {
    // Joining copies the groups, which as substrings would keep the whole text in memory.
    const copies = groups.map((group = '') => [...group.slice(0, MAX_GROUP_LENGTH)].join(''))
    state = enter(copies)
    if (rule.made.size > MAX_MADE) rule.made.clear()
    rule.made.set(copies.join('\n'), state)
  }
  return state
}
