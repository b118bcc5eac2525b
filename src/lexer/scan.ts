import {lookUp} from './compile/dictionary.ts'
import type {Matcher} from './compile/matcher.ts'
import type {Mode} from './compile/modes.ts'
import {fillSlot, slotOfWord} from './compile/plan.ts'
import type {Step} from './compile/steps.ts'
import {verdicts} from './compile/tables.ts'
import {
  CLAIMS,
  CONTEXTS,
  CR,
  END,
  FAIL,
  FOLLOWED,
  FOLLOWS,
  INERT,
  INTRICATE,
  KIND,
  LINE_SLOTS,
  NEXT,
  NONE,
  OPERAND,
  PATTERN,
  RUN,
  SETS,
  STEP,
  STYLE,
  UNKNOWN,
  WIDE,
  WORD
} from './constants.ts'
import {type Cursor, makesProgress, nextLine, take} from './effects.ts'
import {hooks} from './hooks.ts'
import {matchEnd, runEnd} from './match.ts'
import {lineOf, type Stretch} from './stretch.ts'
import {addToken} from './tokens.ts'

/** The rest of a word is scanned again only if it is shorter than this, so real names are always read exactly. */
const LONG_WORD = 200

/**
 * The hot loop. A word, a run of punctuation and a line's end cost it a look at the mode's plan and one tight loop.
 * `| 0` keeps a number in a register, and comparing outright is faster than truthiness. Even the rarest paths are
 * inside the loop: if V8 first meets one after it, it may never optimize the function again.
 */
export function scan(cursor: Cursor, stretch: Stretch): void {
  const {text, codes, to} = stretch
  // With this mark in place, no loop over characters has to watch for the end.
  const covered = codes[to]
  codes[to] = END
  let start = stretch.lineStart | 0
  /** Where the last word ends. A token may take just its start, and scanning the rest anew each time is quadratic. */
  let lastWordEnd = 0

  changing: for (;;) {
    const {mode, guestState} = cursor.frame
    const {plan, lexicon} = mode
    const leftToTake = guestState === undefined ? INTRICATE : INTRICATE | CLAIMS
    /** Before this offset, the end of a line changes nothing but the context. */
    const quietTo = mode.endsWithLine === true || cursor.pending !== undefined || cursor.joined === true ? 0 : to - 1

    try {
      scanning: for (;;) {
        let code = codes[start]
        let slot = start === stretch.lineStart ? code + LINE_SLOTS : code
        let option = plan[slot]
        // Most of a comment, a string or an indent starts no rule, and is passed over here.
        while (option === INERT) {
          start = (start + 1) | 0
          code = slot = codes[start]
          option = plan[code]
        }

        // A word is scanned and looked up once, however many rules ask about it.
        let wordEnd = -1
        let afterWord = 0
        if (option < 0) {
          option = -option | 0
          if (lastWordEnd - start <= LONG_WORD) {
            lastWordEnd = runEnd(mode.wordRun, codes, start)
            if (lastWordEnd < 0 || code === WIDE) lastWordEnd = matchEnd(mode.word as Matcher, stretch, start) | 0
          }
          wordEnd = lastWordEnd
          if (wordEnd >= 0) afterWord = codes[skipBlanks(codes, wordEnd)]
          const word = wordEnd > start ? lookUp(lexicon, text, codes, start, wordEnd) | 0 : 0
          if (word !== 0 && word < mode.wordCount) {
            slot = slotOfWord(word, code, slot !== code)
            option = plan[slot]
          }
        }
        if (option === UNKNOWN) {
          fillSlot(mode, slot, code)
          continue changing
        }

        for (; option !== NONE; option = plan[(option + NEXT) | 0]) {
          if ((plan[option + CONTEXTS] & cursor.context) === 0) continue
          const kind = plan[(option + KIND) | 0]
          const follows = plan[(option + FOLLOWS) | 0]
          if ((kind & WORD) !== 0 && verdicts[(follows + afterWord) | 0] === FAIL) continue
          let end = wordEnd
          if ((kind & PATTERN) !== 0) {
            end = runEnd(plan[(option + RUN) | 0], codes, start)
            if (end < 0 || code === WIDE) end = matchEnd(stepAt(mode, option).matcher as Matcher, stretch, start) | 0
          }
          if (end < 0 || ((kind & WORD) !== 0 && end !== wordEnd)) continue
          if ((kind & FOLLOWED) !== 0) {
            const next = skipBlanks(codes, end)
            if (verdicts[follows + codes[next]] === FAIL) continue
            if (matchEnd(stepAt(mode, option).follower as Matcher, stretch, next) < 0) continue
          }
          if (end === start && !makesProgress(cursor, stretch, stepAt(mode, option), start)) continue
          TOOLS: hooks.trace?.(stepAt(mode, option), start, end, mode)

          if ((kind & leftToTake) !== 0) {
            take(cursor, stretch, stepAt(mode, option), start, end)
            start = end
            continue changing
          }
          const style = plan[(option + STYLE) | 0]
          if (style !== 0) addToken(style, start, end)
          cursor.context = plan[(option + SETS) | 0] || cursor.context
          start = end
          continue scanning
        }

        if (wordEnd > start) {
          cursor.context = OPERAND
          start = wordEnd
        } else if (code !== END && code !== CR) start = (start + 1) | 0
        else if (
          code === END &&
          start < quietTo &&
          codes[start + 1] !== WIDE &&
          (start !== stretch.handed || guestState === undefined)
        ) {
          cursor.context = mode.lineContext || cursor.context
          start = stretch.lineStart = (start + 1) | 0
        } else if (nextLine(cursor, stretch, start)) {
          start = stretch.lineStart | 0
          continue changing
        } else break changing
      }
    } catch (error) {
      // A pattern can run out of stack on a token of many megabytes. The rest of that line stays as it is.
      if (!(error instanceof RangeError)) throw error
      if (!nextLine(cursor, stretch, lineOf(stretch).length + stretch.lineStart)) break
      start = stretch.lineStart | 0
    }
  }
  codes[to] = covered
}

function stepAt(mode: Mode, option: number): Step {
  return mode.candidates[mode.plan[option + STEP]].step as Step
}

function skipBlanks(codes: Uint8Array, start: number): number {
  let end = start
  while (codes[end] === 32 || codes[end] === 9) end++
  return end
}
