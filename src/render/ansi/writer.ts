import {typeError} from '../../errors/type-error.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {lookWithin, startOf} from '../../themes/palette.ts'
import type {TerminalTheme} from '../../themes/types.ts'
import {appendPart, PART_LENGTH} from '../budget.ts'
import {layoutOf, marksOf, spanOf, textStart} from '../lines/layout.ts'
import {withMarks} from '../lines/marks.ts'
import type {LinesOptions} from '../lines/options.ts'
import {forEachRun} from '../tokens/runs.ts'
import {type ColorDepth, reset, styled} from './colors.ts'
import {showControls} from './controls.ts'
import {colorsOf, inverse, sequenceOfLook} from './looks.ts'
import {markedSequenceOf} from './marked.ts'

export interface AnsiOptions extends Omit<LinesOptions, 'prefix'> {
  /** The default is `dark`. The background and the colour of plain text stay the terminal's. */
  theme?: TerminalTheme | undefined
  /** 4 for 16 colours, 8 for 256 (the default), 24 for all, or 1 for no escape sequences. */
  colorDepth?: ColorDepth | undefined
  /** The code's language, for a theme that colours some languages in their own way. */
  language?: string | undefined
}

/** Fills a row with the background. It comes first, since a tab paints nothing and a full row would lose its end. */
const fillRow = '\x1b[0K'

/** Stands for a marked word or range. No tree has an element of this name. */
const inverseElement = /* @__PURE__ */ Object.assign(/* @__PURE__ */ spanOf({}), {tagName: inverse})

/** A stream's length is not known, so the numbers take a fixed width. With the gap, it keeps tab stops in place. */
export const paddedNumber = (line: number): string => String(line).padStart(6)
export const numberGap = '  '

/** Makes a writer for one text, which it may be given in parts. No style is left on at the end of a line or a part. */
export function createAnsiWriter(options: AnsiOptions): (tokens: Tokens) => string {
  const layout = layoutOf(options)
  const {palette, theme, colorDepth, numberSequence} = colorsOf(options.theme, options.colorDepth)
  const {language = ''} = options
  if (typeof language !== 'string') throw typeError('string', 'language', language)
  const {firstNumber} = layout
  let lineCount = 0
  let isLineOpen = false
  let isMarked = false
  let band: string | undefined

  /** Gives what stands before the next line. */
  function openLine(): string {
    isLineOpen = true
    isMarked = layout.isMarked(++lineCount) && colorDepth > 1
    const number = firstNumber === undefined ? '' : paddedNumber(firstNumber + lineCount - 1)
    if (isMarked) {
      band ??= markedSequenceOf({}, theme, colorDepth)
      return styled(band, fillRow + (number && number + numberGap))
    }
    return number && styled(numberSequence, number) + numberGap
  }

  return (unmarked) => {
    const {text, budget} = unmarked
    const marks = marksOf(unmarked, layout, textStart).map((mark) => ({...mark, element: inverseElement}))
    const unusual = /[^ -~\t]/g
    let output = ''
    let part = ''
    let current = ''
    /** Where the next line ending or other character stands that takes a closer look. */
    let next = -1
    let written = 0

    function add(piece: string, sequence: string): void {
      if (sequence !== current) part += current ? reset + sequence : sequence
      part += piece
      current = sequence
      if (part.length < PART_LENGTH) return
      output = appendPart(output, part, budget)
      part = ''
    }

    const tokens = marks.length > 0 ? withMarks(unmarked, marks) : unmarked
    forEachRun(tokens, startOf(palette, language), lookWithin, (_, end, look) => {
      while (written < end) {
        if (!isLineOpen) add(openLine(), '')
        if (next < written) {
          unusual.lastIndex = written
          next = unusual.test(text) ? unusual.lastIndex - 1 : text.length
        }
        const stop = next > written ? Math.min(next, end) : written + (text.startsWith('\r\n', next) ? 2 : 1)
        const piece = text.slice(written, stop)
        if (next > written) add(piece, sequenceOfLook(look, colorDepth, isMarked))
        else if (text[stop - 1] === '\n') {
          add(piece, '')
          isLineOpen = false
        } else add(showControls(piece), sequenceOfLook(look, colorDepth, isMarked))
        written = stop
      }
    })
    return output + part + (current && reset)
  }
}
