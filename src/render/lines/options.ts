import {typeError} from '../../errors/type-error.ts'
import {checkPrefix} from '../prefix.ts'

/** A line, or the first and the last of several. */
export type LineRange = number | readonly [from: number, to: number]

/** A part of the text, by its offsets. `end` is that of the first character after it. */
export interface MarkedRange {
  start: number
  end: number
  /** One class, or several with spaces between them. The default is `highlight-word`. */
  className?: string | undefined
}

export interface LinesOptions {
  /** Gives each line the class `line-number` and the attribute `line`. `true` counts from 1, a number from itself. */
  lineNumbers?: boolean | number | undefined
  /** The lines that get the class `highlight-line`. The text's first line is 1, whatever number it shows. */
  markedLines?: readonly LineRange[] | undefined
  /** Pieces of text to put in a `span.highlight-word`, wherever they stand within a line. */
  markedWords?: readonly string[] | undefined
  /** Parts of the text to put in a `span`, one on each of their lines. They may nest or overlap. */
  markedRanges?: readonly MarkedRange[] | undefined
  /** Goes before the class names that are added. */
  prefix?: string | undefined
}

export function checkLinesOptions(options: LinesOptions): void {
  if (typeof options !== 'object' || options === null) throw typeError('object', 'options', options)
  const {lineNumbers = false, markedLines, markedWords, markedRanges, prefix = ''} = options
  if (typeof lineNumbers !== 'boolean' && !Number.isSafeInteger(lineNumbers)) {
    throw typeError('boolean | integer', 'lineNumbers', lineNumbers)
  }
  if (prefix !== '') checkPrefix(prefix)
  checkList(markedLines, 'markedLines', 'number | [from, to]', isLineRange)
  checkList(markedWords, 'markedWords', 'string', (word) => typeof word === 'string')
  checkMarkedRanges(markedRanges)
}

export function checkMarkedRanges(ranges: LinesOptions['markedRanges']): void {
  checkList(
    ranges,
    'markedRanges',
    '{start, end, className?}',
    isMarkedRange,
    ': offsets are integers, from 0 and in order'
  )
}

function checkList<Item>(
  list: readonly Item[] | undefined,
  name: string,
  expected: string,
  isValid: (item: Item) => boolean,
  advice?: string
): void {
  if (list === undefined) return
  if (!Array.isArray(list)) throw typeError('Array', name, list)
  const index = list.findIndex((item) => !isValid(item))
  if (index >= 0) throw typeError(expected, `${name}[${index}]`, list[index], advice)
}

const isNumber = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value)

function isLineRange(range: LineRange): boolean {
  return Array.isArray(range) ? range.length === 2 && range.every(isNumber) : isNumber(range)
}

function isMarkedRange(range: MarkedRange): boolean {
  const {start, end, className = ''} = range ?? {}
  const hasEnd = Number.isInteger(end) || end === Infinity
  return Number.isInteger(start) && hasEnd && start >= 0 && start <= end && typeof className === 'string'
}
