import {importMissing, partsOf} from '../../highlighter/lazy/modules.ts'
import {getLanguage} from '../../highlighter/registry.ts'
import {pipeline, register, registered} from '../../highlighter/shared.ts'
import {lex} from '../../lexer/lexer.ts'
import {type LexerState, startOf} from '../../lexer/stack.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {keepTokens} from '../../render/tokens/list.ts'

/**
 * Lexes batches of whole lines as they arrive. Grammars are loaded as the text asks for them: a state never changes, so
 * lines that met a missing one are simply lexed again.
 */
export async function* lexAll(batches: AsyncIterable<string>, name: string): AsyncGenerator<Tokens> {
  const missing = new Set(partsOf(name))
  let state: LexerState | undefined

  function find(guest: string) {
    const language = pipeline.find(guest)
    if (!language) for (const key of partsOf(guest)) if (!registered(key)) missing.add(key)
    return language
  }

  async function lexNext(lines: string): Promise<Tokens> {
    for (;;) {
      if (missing.size > 0) for (const language of await importMissing([...missing])) register(language)
      missing.clear()
      const before = state ?? startOf(getLanguage(pipeline.languages, name), find)
      const [tokens, after] = lex(before, lines, (lent, next) => [keepTokens(lent), next] as const)
      if (missing.size > 0) continue
      state = after
      return tokens
    }
  }

  for await (const lines of batches) yield await lexNext(lines)
}
