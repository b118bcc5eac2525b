// A state has a slot for each character's code, one more for it at the start of a line, and four for each listed word.
// A slot lists the few rules that can match there, in their order. It is filled when a text first needs it.
import {CR, END, FAIL, INERT, LINE_SLOTS, PATTERNS, WORD, WORD_SLOTS} from './constants.ts'
import {firstCell} from './match.ts'
import type {Characters, LoadedRule, LoadedState} from './program.ts'

export const SLOTS_FOR_WORD = 4

/** In a state's `starts`, each rule's characters are followed by this and by a code for the rule's index. */
const INDEX_FOLLOWS = '\xff'
const FIRST_INDEX = 256

/** Cold, a native search of one string finds a slot's rules in under half the time that asking each rule takes. */
export function startsEntry(starts: Characters, index: number): string {
  return starts + INDEX_FOLLOWS + String.fromCharCode(index + FIRST_INDEX)
}

const isLowerCase = (code: number): boolean => (code & 32) !== 0

/** The slot of a listed word. Its first letter's case counts, since a pattern may ask for one where a list does not. */
export function slotOfWord(word: number, code: number, startsLine: boolean): number {
  return WORD_SLOTS + word * SLOTS_FOR_WORD + (isLowerCase(code) ? 2 : 0) + (startsLine ? 1 : 0)
}

export function fillCharacterSlot(state: LoadedState, slot: number, code: number): void {
  const startsWord = state.word !== undefined && firstCell(state.word, code) !== FAIL
  const rules = rulesAt(state, code, slot >= LINE_SLOTS, startsWord ? [] : undefined)
  state.slots[slot] = rules
  state.kinds[slot] = startsWord ? WORD : rules.length > 0 || code === END || code === CR ? PATTERNS : INERT
}

/** The rules that can match at a character. `lists` is set if it starts a word, and has the lists that name the word. */
export function rulesAt(
  state: LoadedState,
  code: number,
  startsLine: boolean,
  lists: string[] | undefined
): LoadedRule[] {
  const {starts, wordRules} = state
  const character = String.fromCharCode(code === CR ? END : code)
  const indices = (lists && wordRules.get(true)?.slice()) || []
  for (let at = starts.indexOf(character); at >= 0; at = starts.indexOf(character, at)) {
    at = starts.indexOf(INDEX_FOLLOWS, at)
    insert(indices, starts.charCodeAt(at + 1) - FIRST_INDEX)
  }
  for (let list = 0; lists && list < lists.length; list++) {
    wordRules.get(lists[list])?.forEach((index) => void insert(indices, index))
  }

  const rules: LoadedRule[] = []
  for (let place = 0; place < indices.length; place++) {
    const rule = state.ruleAt(indices[place])
    if ((startsLine || !rule.isAnchored) && (!rule.match || firstCell(rule.match, code) !== FAIL)) rules.push(rule)
  }
  return rules
}

/** Keeps a short list in rising order. */
function insert(list: number[], value: number): void {
  let place = list.length
  for (; place > 0 && list[place - 1] > value; place--) list[place] = list[place - 1]
  list[place] = value
}
