// The one place where tokens are cut for a range of the text: a marked word or range, or markup inside a block.
import type {Element, ElementContent} from 'hast'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {CHARACTER_BYTES, checkBudget, ELEMENT_BYTES} from '../budget.ts'
import {addEntry, createList, styleOfNode} from '../tokens/list.ts'
import {lineEndsOf} from './split.ts'

/** A range of the text, and the element to put around it. */
export interface Mark {
  start: number
  end: number
  element: Element
  /** How many of the leaves come before its start tag, and how many before its end tag. */
  leaves?: readonly [atStart: number, atEnd: number]
}

/** A node that holds none of the text, such as an image. */
export interface Leaf {
  offset: number
  node: ElementContent
}

/** The part of a mark that one element holds. */
interface Piece {
  mark: Mark
  style: Style
  end: number
  /** How many tokens stay open around it. */
  depth: number
}

/** A mark that begins inside this many others gets no element, so that a walk of the tree cannot overflow the stack. */
const MAX_NESTED = 100

/**
 * Puts each mark in one element on each of its lines, as deep as it fits. A token that it covers in part is split, and
 * so is a mark that begins inside another and ends outside it.
 */
export function withMarks(tokens: Tokens, given: readonly Mark[], leaves: readonly Leaf[] = []): Tokens {
  const {text, budget} = tokens
  const marks = given.filter(({start, end}) => start < Math.min(end, text.length)).sort((a, b) => a.start - b.start)
  const {data: edges, length} = edgesOf(tokens)
  const list = createList(text, budget, length + marks.length * 12, tokens.nodes?.slice())
  const endOfLine = lineEndsOf(text)
  const open: Style[] = []
  const pieces: Piece[] = []
  let index = 0
  let nextMark = 0
  let nextLeaf = 0
  let lineEnd = 0
  let attributeBytes = 0

  function copyBefore(offset: number): void {
    for (; index < length && edges[index + 1] < offset; index += 3) {
      addEntry(list, edges[index], edges[index + 1], edges[index + 2])
      if (edges[index + 2] === OPEN) open.push(edges[index])
      else if (edges[index + 2] === CLOSE) open.pop()
    }
  }

  function leastDepthBefore(offset: number): number {
    let depth = open.length
    let least = depth
    for (let at = index; at < length && edges[at + 1] < offset; at += 3) {
      if (edges[at + 2] === OPEN) depth++
      else if (edges[at + 2] === CLOSE) least = Math.min(least, --depth)
    }
    return least
  }

  function addPieceEdge({style, depth}: Piece, at: number, edge: number): void {
    for (let each = open.length - 1; each >= depth; each--) addEntry(list, open[each], at, CLOSE)
    addEntry(list, style, at, edge)
    for (let each = depth; each < open.length; each++) addEntry(list, open[each], at, OPEN)
    checkBudget(budget, (list.length / 6) * ELEMENT_BYTES + attributeBytes)
  }

  function addLeaves(at: number, count: number): void {
    for (; nextLeaf < count && leaves[nextLeaf].offset <= at; nextLeaf++) {
      addEntry(list, styleOfNode(list, leaves[nextLeaf].node), at, at)
    }
  }

  /** Ends the pieces that end here, and gives the marks that go on. */
  function closeAt(at: number): Mark[] {
    const unfinished: Mark[] = []
    while (pieces.at(-1)?.end === at) {
      const piece = pieces.pop() as Piece
      if (piece.mark.end > at && at < text.length) unfinished.unshift(withoutId(piece.mark))
      else addLeaves(at, piece.mark.leaves?.[1] ?? 0)
      addPieceEdge(piece, at, CLOSE)
    }
    return unfinished
  }

  function openAt(at: number, mark: Mark): void {
    if (lineEnd <= at) lineEnd = endOfLine(at)
    const end = Math.min(mark.end, pieces.at(-1)?.end ?? lineEnd)
    const piece = {mark, style: styleOfNode(list, mark.element), end, depth: leastDepthBefore(end)}
    // Each piece repeats the attributes in HTML.
    for (const value of Object.values(mark.element.properties ?? {}))
      attributeBytes += `${value}`.length * CHARACTER_BYTES
    addLeaves(at, mark.leaves?.[0] ?? 0)
    addPieceEdge(piece, at, OPEN)
    pieces.push(piece)
  }

  for (let at = 0; ; ) {
    copyBefore(at)
    const starting = closeAt(at)
    if (at === text.length) break
    while (marks[nextMark]?.start === at) starting.push(marks[nextMark++])
    copyBefore(at + 1)
    for (const mark of starting.sort((a, b) => b.end - a.end)) if (pieces.length < MAX_NESTED) openAt(at, mark)
    addLeaves(at, leaves.length)
    at = Math.min(
      pieces.at(-1)?.end ?? text.length,
      marks[nextMark]?.start ?? Infinity,
      leaves[nextLeaf]?.offset ?? Infinity
    )
  }
  addLeaves(text.length, leaves.length)
  copyBefore(Infinity)
  return list
}

/** An id names one element, which is the mark's first. */
function withoutId(mark: Mark): Mark {
  if (mark.element.properties?.id === undefined) return mark
  const {id: _, ...properties} = mark.element.properties
  return {...mark, element: {...mark.element, properties}}
}

/** The entries, with two edges for each token that has text, since a mark may begin or end inside it. */
function edgesOf({text, data, length, budget}: Tokens): Tokens {
  const edges = createList(text, budget, length * 2)
  for (let index = 0; index < length; index += 3) {
    const style = data[index]
    const start = data[index + 1]
    const end = data[index + 2]
    addEntry(edges, style, start, end > start ? OPEN : end)
    if (end > start) addEntry(edges, style, end, CLOSE)
  }
  return edges
}
