import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {memoize} from '../memo.ts'
import {type Kind, kindOf} from './kinds.ts'

/** Gives the look of an element's text from the look around the element. */
export type Within<Look> = (outer: Look, kind: Kind) => Look

/** Visits each run of text that no element's edge divides, for outputs that do not nest. */
export function forEachRun<Look>(
  tokens: Tokens,
  outermost: Look,
  within: Within<Look>,
  visit: (start: number, end: number, look: Look) => void
): void {
  const {text, data, length} = tokens
  const around: Look[] = []
  let look = outermost
  let offset = 0
  for (let index = 0; index < length; index += 3) {
    const start = data[index + 1]
    const end = data[index + 2]
    if (start > offset) visit(offset, start, look)
    offset = start
    if (end === CLOSE) look = around.pop() as Look
    else if (end === OPEN) {
      around.push(look)
      look = within(look, kindOf(tokens, data[index]))
    } else if (end > start) {
      visit(start, end, within(look, kindOf(tokens, data[index])))
      offset = end
    }
  }
  if (offset < text.length) visit(offset, text.length, look)
}

/** Works each look out once, and keeps it in the one around it. */
export function once<Look extends {inner: Map<Kind, Look>}>(within: Within<Look>): Within<Look> {
  return (outer, kind) => outer.inner.get(kind) ?? memoize(outer.inner, kind, within(outer, kind))
}
