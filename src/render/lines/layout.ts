// Lines and marks are tokens too, so every writer gets them in one list.
import type {Element, Properties} from 'hast'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {createSearch, type Range} from '../../search/words.ts'
import {checkBudget, ELEMENT_BYTES} from '../budget.ts'
import {copyPart, createCutter} from '../tokens/cut.ts'
import {addEntry, createList, styleOfNode, type TokenList} from '../tokens/list.ts'
import {type Mark, withMarks} from './marks.ts'
import {checkLinesOptions, type LinesOptions} from './options.ts'
import {createLineTest, createRangeFinder} from './ranges.ts'
import {lineEndsOf} from './split.ts'

/** Finds what is to be marked in a line. A line's index counts from 0, whatever number it shows. */
export type LineSearch = (text: string, index: number) => Range[]

/** The options of lines, checked and ready for use. */
export interface Layout {
  prefix: string
  firstNumber: number | undefined
  /** What a line is before its number and its mark. */
  line: Element
  isMarked: (line: number) => boolean
  search: LineSearch | undefined
  /** The marked ranges that reach into a part of the text. */
  rangesIn: ((start: number, end: number) => Mark[]) | undefined
}

/** Where a part of a text begins: the index of its first line, and its offset. */
export interface Position {
  readonly index: number
  readonly offset: number
}

export const textStart: Position = {index: 0, offset: 0}

export const spanOf = (properties: Properties): Element => ({
  type: 'element',
  tagName: 'span',
  properties,
  children: []
})

export function layoutOf(options: LinesOptions): Layout {
  checkLinesOptions(options)
  const {lineNumbers = false, markedLines = [], markedWords = [], markedRanges = [], prefix = ''} = options
  const className = lineNumbers === false ? [`${prefix}code-line`] : [`${prefix}code-line`, `${prefix}line-number`]
  const marks = markedRanges.map(({start, end, className}) => {
    const element = spanOf({className: className?.match(/\S+/g) ?? [`${prefix}highlight-word`]})
    return {start, end, element}
  })
  return {
    prefix,
    firstNumber: lineNumbers === false ? undefined : Number(lineNumbers),
    line: spanOf({className}),
    isMarked: createLineTest(markedLines),
    search: markedWords.length > 0 ? createSearch(markedWords) : undefined,
    rangesIn: marks.length > 0 ? createRangeFinder(marks) : undefined
  }
}

/** Puts an element around each line and each mark. */
export function layOut(tokens: Tokens, layout: Layout, position = textStart): Tokens {
  const lines = withLines(tokens, layout, position.index)
  const marks = marksOf(tokens, layout, position)
  return marks.length > 0 ? withMarks(lines, marks) : lines
}

/** What the line at an index is to be. Lines may share it. */
export function lineAt({prefix, firstNumber, line, isMarked}: Layout, index: number): Element {
  const hasMark = isMarked(index + 1)
  if (firstNumber === undefined && !hasMark) return line
  const usual = line.properties.className as string[]
  const className = hasMark ? [...usual, `${prefix}highlight-line`] : usual
  return spanOf(firstNumber === undefined ? {className} : {className, line: String(firstNumber + index)})
}

export function withLines(tokens: Tokens, layout: Layout, first: number, endOf = lineEndsOf(tokens.text)): TokenList {
  const {text, length, budget} = tokens
  const list = createList(text, budget, length + (text.length >> 2) + 12, tokens.nodes?.slice())
  const cutter = createCutter(tokens)
  // A tree from elsewhere may have nodes but no text.
  for (let start = 0, index = first; start < text.length || (index === first && length > 0); index++) {
    const end = endOf(start)
    const style = styleOfNode(list, lineAt(layout, index))
    addEntry(list, style, start, OPEN)
    copyPart(cutter, end, list, 0, true)
    addEntry(list, style, end, CLOSE)
    checkBudget(budget, (list.length / 6) * ELEMENT_BYTES)
    start = end
  }
  return list
}

/** The marked ranges and words of some lines, by offsets into those lines. */
export function marksOf({text, budget}: Tokens, {prefix, search, rangesIn}: Layout, position: Position): Mark[] {
  const {offset} = position
  const marks = (rangesIn?.(offset, offset + text.length) ?? []).map(({start, end, element}) => ({
    start: start <= offset ? 0 : start - offset - Number(splitsPair(text, start - offset)),
    end: end - offset + Number(splitsPair(text, end - offset)),
    element
  }))
  if (!search) return marks
  const className = [`${prefix}highlight-word`]
  const word = spanOf({className})
  const endOf = lineEndsOf(text)
  for (let start = 0, end = 0, {index} = position; start < text.length; start = end) {
    end = endOf(start)
    const found = search(text.slice(start, end), index++)
    checkBudget(budget, (marks.length + found.length) * 2 * ELEMENT_BYTES)
    for (const [from, to, id] of found) {
      marks.push({start: start + from, end: start + to, element: id ? spanOf({className, dataCharsId: id}) : word})
    }
  }
  return marks
}

/** Half a surrogate pair shows as garbage, and in HTML each half of a CRLF breaks the line. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.startsWith('\r\n', offset - 1) || (text.codePointAt(offset - 1) ?? 0) > 0xffff)
}
