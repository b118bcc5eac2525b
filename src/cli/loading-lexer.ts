import {reportingFinder} from '../highlighter/lazy/rounds.ts'
import {withLanguages} from '../highlighter/lazy/whole.ts'
import {lex} from '../lexer/lexer.ts'
import {type LexerState, startOf} from '../lexer/stack.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {createBudget} from '../render/budget.ts'
import {keepTokens} from '../render/tokens/list.ts'

/**
 * Lexes batches of whole lines as they arrive. Grammars are loaded as the text asks for them: a state never changes, so
 * lines that met a missing one are simply lexed again.
 */
export async function* lexAll(batches: AsyncIterable<string>, name: string): AsyncGenerator<Tokens> {
  // Output is printed part by part, so the memory does not limit it.
  const budget = createBudget(Infinity)
  let state: LexerState | undefined
  let report: (name: string) => void
  const find = reportingFinder((guest) => report(guest))

  for await (const lines of batches) {
    const result = await withLanguages((miss) => {
      report = miss
      const language = find(name)
      return (
        language &&
        lex(state ?? startOf(language, find), lines, (lent, [after]) => ({tokens: keepTokens(lent), after}), budget)
      )
    })
    if (!result) throw new Error(`Unknown language: \`${name}\` is not registered`)
    state = result.after
    yield result.tokens
  }
}
