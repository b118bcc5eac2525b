// A state has a slot for each character's code, one more for it at the start of a line, and four for each listed word.
// A slot is `UNFILLED` until a text first needs it. Then it is `INERT` if nothing starts there, or else twice the index
// of a list of the few rules that can, plus `STARTS_WORD` if a word can.
import {CR, END, FAIL, INERT, LINE_SLOTS, STARTS_WORD, UNFILLED, WORD_SLOTS} from './constants.ts'
import type {Characters, LoadedRule, LoadedState} from './program.ts'

export const SLOTS_FOR_WORD = 4

/** In a state's `starts`, each rule's characters are followed by this, and by the rule's index as a character. */
const INDEX_FOLLOWS = '\xff'
const FIRST_INDEX = 256

export const indexCharacter = (index: number): string => String.fromCharCode(index + FIRST_INDEX)

/** Cold, a native search of one string finds a slot's rules in under half the time that asking each rule takes. */
export function startsEntry(starts: Characters, index: number): string {
  return starts + INDEX_FOLLOWS + indexCharacter(index)
}

const isLowerCase = (code: number): boolean => (code & 32) !== 0

/** The slot of a listed word. Its first letter's case counts, since a pattern may ask for one where a list does not. */
export function slotOfWord(word: number, code: number, startsLine: boolean): number {
  return WORD_SLOTS + word * SLOTS_FOR_WORD + (isLowerCase(code) ? 2 : 0) + (startsLine ? 1 : 0)
}

/** `code` is the character that the slot stands for, or that its word starts with. */
export function fillSlot(state: LoadedState, slot: number, code: number): void {
  const {starts, word, wordRules, ruleLists, listNumbers} = state
  const character = String.fromCharCode(code === CR ? END : code)
  const isListed = slot >= WORD_SLOTS
  const startsLine = isListed ? slot % 2 === 1 : slot >= LINE_SLOTS
  if (word?.table[code] === UNFILLED) word.fill(0, code)
  const startsWord = word !== undefined && word.table[code] !== FAIL

  let indices = (startsWord && wordRules.get(true)) || ''
  for (let at = starts.indexOf(character); at >= 0; at = starts.indexOf(character, at)) {
    at = starts.indexOf(INDEX_FOLLOWS, at)
    indices += starts[at + 1]
  }
  if (isListed) {
    const {lists} = state.dictionary.entries[((slot - WORD_SLOTS) / SLOTS_FOR_WORD) | 0]
    for (let list = 0; list < lists.length; list++) indices += wordRules.get(lists[list]) ?? ''
  }

  // Most slots have the same rules as some other.
  const key = startsLine ? `^${indices}` : indices
  if (!listNumbers.has(key)) listNumbers.set(key, ruleLists.push(rulesOf(state, indices, startsLine)) - 1)
  const number = listNumbers.get(key) as number
  const isInert = ruleLists[number].length === 0 && !startsWord && character !== '\n'
  state.slots[slot] = isInert ? INERT : number * 2 + (startsWord ? STARTS_WORD : 0)
}

function rulesOf(state: LoadedState, indices: string, startsLine: boolean): LoadedRule[] {
  const rules: LoadedRule[] = []
  const inOrder = indices.split('').sort()
  for (let place = 0; place < inOrder.length; place++) {
    const rule = state.ruleAt(inOrder[place].charCodeAt(0) - FIRST_INDEX)
    if (startsLine || !rule.isAnchored) rules.push(rule)
  }
  return rules
}
