import {codesOf} from './codes.ts'
import {resume} from './effects.ts'
import {scan} from './scan.ts'
import {changeScope, type LexerState, outermost} from './stack.ts'
import {stretchOf} from './stretch.ts'
import {type Tokens, withTokens} from './tokens.ts'

/** Lexes whole lines, from the state after the line before. `write` gets their tokens and the state after the last. */
export function lex<Result>(
  state: LexerState,
  text: string,
  write: (tokens: Tokens, after: LexerState) => Result
): Result {
  const fill = (): LexerState => {
    const cursor = resume(state, 0)
    if (text) scan(cursor, stretchOf(text, codesOf(text), text[0] === '\ufeff' ? 1 : 0, text.length, false))
    changeScope(cursor.frame.scope, outermost, text.length)
    return cursor
  }
  return withTokens(text, fill, write)
}
