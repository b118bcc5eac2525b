import {typeError} from '../errors/type-error.ts'
import {checkOptionNames} from '../errors/unknown-option.ts'
import type {AnsiOptions} from '../render/ansi/writer.ts'
import {checkObject} from '../themes/check.ts'

export interface CodeFramePlace {
  /** From 1. */
  line: number
  /** From 1, in UTF-16 code units, as a string's `length` counts. Without it, the place is the whole line. */
  column?: number | undefined
}

export interface CodeFrameLocation {
  start: CodeFramePlace
  /** The first character after the range. */
  end?: CodeFramePlace | undefined
}

export interface CodeFrameOptions extends Pick<AnsiOptions, 'theme' | 'colorDepth'> {
  /** Stands after the last carets. */
  message?: string | undefined
  /** How many lines to show before the place. The default is 2. */
  linesAbove?: number | undefined
  /** How many lines to show after it. The default is 3. */
  linesBelow?: number | undefined
}

const optionNames = new Set(['message', 'linesAbove', 'linesBelow', 'theme', 'colorDepth'])

export function checkLocation(location: CodeFrameLocation): void {
  checkObject(location, 'location')
  const {start, end} = location
  checkPlace(start, 'start')
  if (end === undefined || end === null) return
  checkPlace(end, 'end')
  if (end.line < start.line || (end.line === start.line && (end.column ?? Infinity) < (start.column ?? 1))) {
    const [from, to] = [start, end].map(({line, column = 1}) => `${line}:${column}`)
    throw new RangeError(`Expected \`end\` at or after \`start\`, which is ${from}, got ${to}`)
  }
}

function checkPlace(place: CodeFramePlace, name: string): void {
  if (typeof place !== 'object' || place === null) throw typeError('{line, column}', name, place)
  checkCount(place.line, `${name}.line`, 1)
  if (place.column !== undefined) checkCount(place.column, `${name}.column`, 1)
}

/** `colorsOf` checks `theme` and `colorDepth`. */
export function checkOptions(options: CodeFrameOptions): void {
  checkOptionNames(checkObject(options, 'options'), optionNames)
  const {message = '', linesAbove = 0, linesBelow = 0} = options
  if (typeof message !== 'string') throw typeError('string', 'message', message)
  checkCount(linesAbove, 'linesAbove', 0)
  checkCount(linesBelow, 'linesBelow', 0)
}

function checkCount(value: number, name: string, least: number): void {
  if ((Number.isInteger(value) || value === Infinity) && value >= least) return
  throw typeError(`an integer from ${least}`, name, value)
}
