import type {Element} from 'hast'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {addEntry, createList, type TokenList} from './list.ts'

/** How many elements may hold the whole of a line. Real code has under half as many. */
const MAX_AROUND_LINE = 16

/** How far out from a line its colours are looked for, which covers all that the lexer nests. */
const MAX_SEARCH = 128

/** Cuts a text's tokens into parts that each stand alone: an element that spans a cut is closed and opened again. */
export interface Cutter {
  readonly tokens: Tokens
  /** The elements that are open at the last cut, its offset, and the first entry that it has not wholly taken. */
  readonly open: Style[]
  from: number
  index: number
  /** What tells the elements of a tree apart, for those that were asked. */
  signatures: Map<Style, string> | undefined
}

export function createCutter(tokens: Tokens): Cutter {
  return {tokens, open: [], from: 0, index: 0, signatures: undefined}
}

/** The part from the last cut up to an offset. */
export function cut(cutter: Cutter, to: number): Tokens {
  const {tokens, from} = cutter
  if (from === 0 && to === tokens.text.length) return tokens
  const part = createList(tokens.text.slice(from, to), tokens.budget, 0, tokens.nodes)
  copyPart(cutter, to, part, from, false)
  return part
}

/** The offset up to which the next part has about this many tokens. */
export function offsetAfter({tokens: {text, data, length}, open, from, index}: Cutter, count: number): number {
  let at = index + Math.max(count - open.length, 1) * 3
  while (at < length && data[at + 1] <= from) at += 3
  return at < length ? data[at + 1] : text.length
}

/**
 * Adds the next part to a list whose text begins at the offset `base`. A line repeats only a bounded number of the
 * elements around it, however deep it lies.
 */
export function copyPart(cutter: Cutter, to: number, list: TokenList, base: number, isLine: boolean): void {
  const {tokens, open, from} = cutter
  const {data, length} = tokens
  let {index} = cutter
  for (; index < length && data[index + 1] === from && data[index + 2] < 0; index += 3) {
    if (data[index + 2] === OPEN) open.push(data[index])
    else open.pop()
  }
  const around = isLine && open.length > MAX_AROUND_LINE ? countAround(tokens, index, open.length, to) : 0
  const replaced = around > MAX_AROUND_LINE ? around : 0
  const kept = replaced ? decisive(cutter, open.slice(Math.max(0, around - MAX_SEARCH), around)) : undefined

  if (kept) for (const style of kept) addEntry(list, style, from - base, OPEN)
  for (let depth = replaced; depth < open.length; depth++) addEntry(list, open[depth], from - base, OPEN)
  for (; isBefore(tokens, index, open.length, to); index += 3) {
    const style = data[index]
    const start = data[index + 1]
    const end = data[index + 2]
    if (end < 0) {
      addEntry(list, style, start - base, end)
      if (end === OPEN) open.push(style)
      else open.pop()
    } else if (start >= from && end <= to) addEntry(list, style, start - base, end - base)
    else {
      // As edges, the halves of a token show that they go on in another part.
      addEntry(list, style, Math.max(start, from) - base, OPEN)
      addEntry(list, style, Math.min(end, to) - base, CLOSE)
      if (end > to) break
    }
  }
  for (let depth = open.length - 1; depth >= replaced; depth--) addEntry(list, open[depth], to - base, CLOSE)
  if (kept) for (const style of kept.reverse()) addEntry(list, style, to - base, CLOSE)
  cutter.index = index
  cutter.from = to
}

/** Whether an entry lies in the part that ends at `to`. The last part takes all but the final closing edges. */
function isBefore({text, data, length}: Tokens, index: number, depth: number, to: number): boolean {
  return index < length && (data[index + 1] < to || (to === text.length && length - index > depth * 3))
}

/** How many of the open elements last up to `to`, not counting one that holds nothing but text there. */
function countAround(tokens: Tokens, index: number, openCount: number, to: number): number {
  let depth = openCount
  let least = isBefore(tokens, index, depth, to) ? depth : depth - 1
  for (let at = index; isBefore(tokens, at, depth, to); at += 3) {
    if (tokens.data[at + 2] === OPEN) depth++
    else if (tokens.data[at + 2] === CLOSE) least = Math.min(least, --depth)
  }
  return least
}

/** The innermost of like elements. It sets whatever its like further out did, so the colours stay. */
function decisive(cutter: Cutter, styles: Style[]): Style[] {
  const innermost = new Map<Style | string, Style>()
  for (const style of styles.reverse()) {
    const key = style > 0 ? style : signatureOf(cutter, style)
    if (innermost.size < MAX_AROUND_LINE && !innermost.has(key)) innermost.set(key, style)
  }
  return [...innermost.values()].reverse()
}

function signatureOf(cutter: Cutter, style: Style): string {
  const {tagName, properties} = cutter.tokens.nodes![~style] as Element
  cutter.signatures ??= new Map()
  if (!cutter.signatures.has(style)) cutter.signatures.set(style, tagName + JSON.stringify(properties))
  return cutter.signatures.get(style) as string
}
