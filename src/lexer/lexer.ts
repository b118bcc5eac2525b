import type {Budget} from '../render/budget.ts'
import {codesOf} from './codes.ts'
import {resume} from './effects.ts'
import {scan} from './scan.ts'
import {changeScope, type LexerState, outermost} from './stack.ts'
import {stretchOf} from './stretch.ts'
import {type Tokens, withTokens} from './tokens.ts'

/**
 * Lexes whole lines, from the state after the line before. `ends` are where lines end, the last being the text's end.
 * `write` gets the tokens, and the state at each of those.
 */
export function lex<Result>(
  state: LexerState,
  text: string,
  write: (tokens: Tokens, states: LexerState[]) => Result,
  budget?: Budget,
  ends: readonly number[] = [text.length]
): Result {
  const fill = (): LexerState[] => {
    const codes = codesOf(text)
    const cursor = resume(state, 0)
    const states: LexerState[] = []
    let start = 0
    for (let index = 0; index < ends.length; start = ends[index++]) {
      const end = ends[index]
      if (start < end) scan(cursor, stretchOf(text, codes, text[start] === '\ufeff' ? start + 1 : start, end, false))
      const {frame, context, pending, joined} = cursor
      states.push({frame, context, pending, joined})
    }
    changeScope(cursor.frame.scope, outermost, text.length)
    return states
  }
  return withTokens(text, fill, write, budget)
}
