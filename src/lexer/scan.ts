import {CR, END, FAIL, INERT, LINE_SLOTS, OPERAND, STARTS_WORD, UNFILLED, WIDE} from './constants.ts'
import {lookUp} from './dictionary.ts'
import {type Cursor, makesProgress, nextLine, take} from './effects.ts'
import {hooks} from './hooks.ts'
import {matchEnd, startsPair} from './match.ts'
import type {Automaton} from './program.ts'
import {fillSlot, slotOfWord} from './slots.ts'
import {lineOf, type Stretch} from './stretch.ts'
import {addToken} from './tokens.ts'

/** The rest of a word is scanned again only if it is shorter than this, so real names are always read exactly. */
const LONG_WORD = 200

const SPACE = 32
const TAB = 9

/**
 * The hot loop. At each place it takes the rules of one slot of the state, and the first that matches wins.
 * `| 0` keeps a number in a register, and comparing outright is faster than truthiness. Even the rarest paths are
 * inside the loop: if V8 first meets one after it, it may never optimize the function again.
 */
export function scan(cursor: Cursor, stretch: Stretch): void {
  const {text, codes, to} = stretch
  // With a line's end in place there, no loop over characters has to watch for the end of the stretch.
  const covered = codes[to]
  codes[to] = END
  let start = stretch.lineStart | 0
  /** Where the last word ends. A token may take just its start, and scanning the rest anew each time is quadratic. */
  let lastWordEnd = 0

  changing: for (;;) {
    const {state, guestState} = cursor.frame
    const {slots, ruleLists, dictionary, wordCount, newline} = state
    const wordAutomaton = state.word as Automaton
    // The loop keeps copies of what changes most, and hands the context back before it leaves.
    let context = cursor.context | 0
    let lineStart = stretch.lineStart | 0
    /** Before this offset, the end of a line changes nothing but the context. */
    const quietTo = state.line === true || cursor.pending !== undefined || cursor.joined === true ? 0 : to - 1

    try {
      scanning: for (;;) {
        let code = codes[start]
        let slot = start === lineStart ? code + LINE_SLOTS : code
        let entry = slots[slot]
        // Most of a comment, a string or an indent starts no rule, and is passed over here.
        while (entry === INERT) {
          start = (start + 1) | 0
          code = slot = codes[start]
          entry = slots[code]
        }

        // A word is scanned and looked up once, however many rules ask about it.
        let wordEnd = -1
        let afterWord = 0
        if ((entry & STARTS_WORD) !== 0) {
          if (lastWordEnd - start <= LONG_WORD) lastWordEnd = matchEnd(wordAutomaton, stretch, codes, start) | 0
          wordEnd = lastWordEnd
          if (wordEnd >= 0) afterWord = codes[skipBlanks(codes, wordEnd)]
          const word = wordEnd > start ? lookUp(dictionary, text, codes, start, wordEnd) | 0 : 0
          if (word !== 0 && word < wordCount) {
            slot = slotOfWord(word, code, slot !== code)
            entry = slots[slot]
          }
        }
        if (entry === UNFILLED) {
          fillSlot(state, slot, code)
          continue
        }

        const rules = ruleLists[entry >> 1]
        for (let index = 0; index < rules.length; index++) {
          const rule = rules[index]
          if ((rule.after & context) === 0) continue
          const {match, before} = rule
          const isWord = rule.isWord === true
          if (isWord && match !== undefined && match.table[code] === FAIL) continue
          if (isWord && before !== undefined && before.table[afterWord] === FAIL) continue
          const end = match === undefined ? wordEnd : matchEnd(match, stretch, codes, start) | 0
          if (end < 0 || (isWord && end !== wordEnd)) continue
          if (before !== undefined && matchEnd(before, stretch, codes, skipBlanks(codes, end)) < 0) continue
          if (end === start && !makesProgress(cursor, stretch, rule, start)) continue
          TOOLS: hooks.trace?.(rule, start, end, state)

          if (rule.isSimple === false || (guestState !== undefined && rule.claims === true)) {
            cursor.context = context
            take(cursor, stretch, rule, start, end)
            start = end
            continue changing
          }
          if (rule.type !== 0) addToken(rule.type, start, end)
          context = rule.sets || context
          start = end
          continue scanning
        }

        if (wordEnd > start) {
          context = OPERAND
          start = wordEnd
        } else if (code !== END && code !== CR) start = (start + (code === WIDE && startsPair(text, start) ? 2 : 1)) | 0
        else if (
          code === END &&
          start < quietTo &&
          codes[start + 1] !== WIDE &&
          (start !== stretch.handed || guestState === undefined)
        ) {
          context = newline || context
          start = lineStart = stretch.lineStart = (start + 1) | 0
        } else break
      }
    } catch (error) {
      // A regex can run out of stack on a token of many megabytes. The rest of that line stays as it is.
      if (!(error instanceof RangeError)) throw error
      start = lineStart + lineOf(stretch).length
    }
    cursor.context = context
    if (!nextLine(cursor, stretch, start)) break
    start = stretch.lineStart | 0
  }
  codes[to] = covered
}

function skipBlanks(codes: Uint8Array, start: number): number {
  let end = start
  while (codes[end] === SPACE || codes[end] === TAB) end++
  return end
}
