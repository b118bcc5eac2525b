// Tokens are printed in parts, so that the output of an enormous line is never whole in memory.
import type {Tokens} from '../../lexer/tokens.ts'
import {createCutter, cut, offsetAfter} from '../../render/tokens/cut.ts'
import {nextBoundary} from '../../render/unicode/characters.ts'

/** Turns the tabs in the next piece of a text into spaces. */
export type TabExpander = (text: string) => string

const TOKENS_IN_PART = 10_000
const CHARACTERS_IN_PART = 40_000

/** Where a part of a text ends at the latest, which is between two characters. */
export function partEnd(text: string, start: number): number {
  return nextBoundary(text, start, start + CHARACTERS_IN_PART)
}

/** The lexer still saw the tabs, which a Makefile or a heredoc needs. */
export function* partsOf(tokens: Tokens, expand: TabExpander | undefined): Generator<Tokens> {
  const {text} = tokens
  const cutter = createCutter(tokens)
  for (let end = 0; end < text.length; ) {
    end = Math.min(offsetAfter(cutter, TOKENS_IN_PART), partEnd(text, end))
    const part = cut(cutter, end)
    yield expand ? withoutTabs(part, expand) : part
  }
}

function withoutTabs(tokens: Tokens, expand: TabExpander): Tokens {
  const {length} = tokens
  const data = tokens.data.slice(0, length)
  let text = ''
  let taken = 0

  function moved(offset: number): number {
    if (offset > taken) text += expand(tokens.text.slice(taken, offset))
    taken = offset
    return text.length
  }

  for (let index = 0; index < length; index += 3) {
    data[index + 1] = moved(data[index + 1])
    // An element's edge has no end.
    if (data[index + 2] >= 0) data[index + 2] = moved(data[index + 2])
  }
  moved(tokens.text.length)
  return {...tokens, text, data}
}
