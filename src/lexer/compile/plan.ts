// A mode's plan is one flat array that says what to try where. It has a slot for each character's code, one more for it
// at the start of a line, and four for each listed word. A slot is `UNKNOWN` until the text first needs it. Then it is
// `INERT` if nothing starts there, or else the address of the first in a list of options, which `NONE` ends. That
// address is negative if the character can start a word. An option is a step's numbers, and stands after the slots.
import {CR, END, INERT, LINE_SLOTS, NEXT, NONE, STEP, WORD_SLOTS} from '../constants.ts'
import {withRoom} from '../room.ts'
import {anything} from './characters.ts'
import {NOTHING} from './first-characters.ts'
import type {Matcher} from './matcher.ts'
import type {Mode} from './modes.ts'
import {type Candidate, stepOf} from './steps.ts'

/** The code that stands for the first candidate. It is above any that a set holds, and above `NOTHING`. */
const FIRST_INDEX = 129

/**
 * For each candidate, from the last to the first: the characters that it may start with, `NOTHING`, and a code for its
 * index. Cold, a native search of this finds the few that suit a slot in under half the time that asking each takes.
 */
export function startsOf(candidates: Candidate[], word: Matcher | undefined): string {
  return candidates.reduce(
    (rest, candidate, index) =>
      (candidate.starts ?? word?.first) + NOTHING + String.fromCharCode(index + FIRST_INDEX) + rest,
    ''
  )
}

/** The slot of a listed word. Its first letter's case counts, since a pattern may ask for one where a list does not. */
export function slotOfWord(word: number, code: number, startsLine: boolean): number {
  return WORD_SLOTS + word * 4 + ((code >> 4) & 2) + (startsLine ? 1 : 0)
}

/** Fills a slot. `code` is the character that it stands for, or that its word starts with. */
export function fillSlot(mode: Mode, slot: number, code: number): void {
  const character = anything[code === CR ? END : code]
  const lists = slot < WORD_SLOTS ? undefined : mode.lexicon.listed[(slot - WORD_SLOTS) >> 2].lists
  const startsLine = lists ? slot % 2 : slot >= LINE_SLOTS
  const startsWord = mode.word?.first.includes(character)
  const {starts} = mode
  let option = NONE
  for (let at = starts.indexOf(character); at >= 0; at = starts.indexOf(character, at)) {
    at = starts.indexOf(NOTHING, at)
    const index = starts.charCodeAt(at + 1) - FIRST_INDEX
    const {matcher, words} = mode.candidates[index]
    if (words && !(startsWord && (words === true || lists?.includes(words)))) continue
    if (!matcher || (startsLine ? matcher.firstInLine : matcher.first).includes(character))
      option = optionOf(mode, index, option)
  }
  if (startsWord) mode.plan[slot] = lists ? option : -option
  else mode.plan[slot] = option === NONE && character !== '\n' ? INERT : option
}

/** Many slots end with the same options, and share them. */
function optionOf(mode: Mode, index: number, next: number): number {
  const key = next * mode.candidates.length + index
  let option = mode.options.get(key)
  if (!option) {
    option = mode.used
    mode.used += NEXT + 1
    mode.options.set(key, option)
    mode.plan = withRoom(mode.plan, mode.used)
    mode.plan.set(stepOf(mode.lexicon, mode.candidates[index]).numbers, option)
    mode.plan[option + STEP] = index
    mode.plan[option + NEXT] = next
  }
  return option
}
