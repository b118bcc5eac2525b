import {typeError} from '../errors/type-error.ts'
import {styled, withFont} from '../render/ansi/colors.ts'
import {showControls} from '../render/ansi/controls.ts'
import {colorsOf} from '../render/ansi/looks.ts'
import {createTabExpander} from '../terminal/tabs.ts'
import {widthOf} from '../terminal/width.ts'
import {type CodeFrameLocation, type CodeFrameOptions, checkLocation, checkOptions} from './options.ts'
import {paintRows} from './paint.ts'
import {rowsOf, TAB_SIZE} from './rows.ts'

/** The terminal's own, whatever the theme. */
const RED = '31'

/** A line of code, and what stands under it up to the last caret. */
interface Underlined {
  code: string
  indent: string
  carets: string
}

export function drawFrame(
  value: string,
  language: string,
  location: CodeFrameLocation,
  options: CodeFrameOptions
): string {
  if (typeof value !== 'string') throw typeError('string', 'value', value)
  if (typeof language !== 'string') throw typeError('string', 'language', language)
  checkLocation(location)
  checkOptions(options)
  const {message = '', linesAbove = 2, linesBelow = 3} = options
  const colors = colorsOf(options.theme, options.colorDepth)
  const faint = colors.numberSequence
  const alarm = withFont({bold: true}, RED, colors.colorDepth)

  const rows = rowsOf(value, location, linesAbove, linesBelow)
  const painted = paintRows(value, language, rows, colors)
  const digits = String(rows[rows.length - 1].number).length
  const gutterOf = (number: number | '') => styled(faint, ` ${String(number).padStart(digits)} |`)
  const gutterWidth = digits + '>  | '.length
  const notes = message
    ? message
        .replaceAll('\r\n', '\n')
        .split('\n')
        .map((note) => styled(alarm, showControls(note)))
    : []
  const hasCarets = location.start.column !== undefined
  const lastMarked = rows.findLast((row) => row.marked)

  const output = hasCarets ? [] : notes.map((note) => ' '.repeat(digits + 1) + note)
  for (const [index, row] of rows.entries()) {
    const {number, line, shown, marked} = row
    const [opening, closing] = [shown.from > line.from ? '…' : '', shown.to < line.to ? '…' : '']
    const whole = opening + painted[index] + closing
    const head = (marked ? styled(alarm, '>') : ' ') + gutterOf(number) + (whole && ' ')
    if (!marked || !hasCarets) {
      output.push(head + whole)
      continue
    }
    const before = opening + value.slice(shown.from, marked.from)
    const {code, indent, carets} = underline(whole, before, value.slice(marked.from, marked.to), gutterWidth)
    const under = ` ${gutterOf('')} ${indent}`
    const tail = row === lastMarked ? notes.map((note) => ` ${note}`) : []
    output.push(head + code, under + styled(alarm, carets) + tail.join(`\n${under}${' '.repeat(carets.length)}`))
  }
  return output.join('\n')
}

/**
 * A tab before the carets is repeated under itself, which is right wherever the tab stops are. One above them would
 * need a number of carets that depends on those, so such a line has its tabs turned into spaces.
 */
function underline(code: string, before: string, marked: string, column: number): Underlined {
  if (marked.includes('\t')) {
    const [inCode, inText] = [createTabExpander(TAB_SIZE, column), createTabExpander(TAB_SIZE, column)]
    const spaced = code.replace(/(\x1b[^m]*m)|[^\x1b]+/g, (text, sequence) => sequence ?? inCode(text))
    return underline(spaced, inText(before), inText(marked), column)
  }
  const blank = (text: string) => ' '.repeat(widthOf(text))
  const indent = before.includes('\t') ? before.replace(/[^\t]+/g, blank) : blank(before)
  return {code, indent, carets: '^'.repeat(widthOf(marked) || 1)}
}
