// The printers of text for a terminal.
import type {Tokens} from '../../lexer/tokens.ts'
import {type ColorDepth, reset, sequenceOf} from '../../render/ansi/colors.ts'
import {showControls} from '../../render/ansi/controls.ts'
import {markedSequenceOf} from '../../render/ansi/marked.ts'
import {createAnsiWriter} from '../../render/ansi/writer.ts'
import {lexerTypes} from '../../render/tokens/types.ts'
import {fromUnicode} from '../../render/unicode/from-unicode.ts'
import {createUnicodeWriter, type UnicodeStyles} from '../../render/unicode/to-unicode.ts'
import {oneLine} from '../../terminal/problems.ts'
import type {Theme} from '../../themes/types.ts'
import {inParts, type Printer} from './printer.ts'

/** What goes before the line of a number. */
type Margin = (line: number) => string

/** Fills a row with the background. It comes first, since a tab paints nothing and a full row would lose its end. */
const fillRow = '\x1b[0K'

/** A stream's length is not known, so the numbers take a fixed width. With the gap, it keeps tab stops in place. */
const padded = (line: number) => String(line).padStart(6)
const gap = '  '

export function ansiPrinter(language: string, theme: Theme, colorDepth: ColorDepth, lineNumbers: boolean): Printer {
  function printerOf(startOf: typeof sequenceOf, margin: Margin | undefined): Printer {
    const write = createAnsiWriter({theme, colorDepth, language}, lexerTypes, startOf)
    // Lines end with LF here, so a CR before one is a stray.
    return textPrinter((part) => write(part).replaceAll('\r', '␍'), margin)
  }

  const color = sequenceOf({color: theme.lineNumber}, theme, colorDepth)
  const usual = printerOf(sequenceOf, lineNumbers ? (line) => styled(color, padded(line)) + gap : undefined)
  if (colorDepth === 1) return usual
  let marked: Printer | undefined

  function markedPrinter(): Printer {
    const band = markedSequenceOf({}, theme, colorDepth)
    return printerOf(markedSequenceOf, (line) => styled(band, fillRow + (lineNumbers ? padded(line) + gap : '')))
  }

  return {
    print(stretch) {
      if (!stretch.isMarked) return usual.print(stretch)
      marked ??= markedPrinter()
      return marked.print(stretch)
    }
  }
}

export function unicodePrinter(styles: UnicodeStyles, lineNumbers: boolean, expand: (text: string) => string): Printer {
  const write = createUnicodeWriter(styles)
  return textPrinter((part) => expand(showControls(write(part))), plainMargin(lineNumbers))
}

/** Undoes Unicode variants. */
export function plainPrinter(lineNumbers: boolean, expand: (text: string) => string): Printer {
  return textPrinter(({text}) => expand(showControls(fromUnicode(text))), plainMargin(lineNumbers))
}

/** A file's name, as `head` and `tail` show it. */
export function textHeader(name: string, start = ''): string {
  return `${styled(start, `==> ${oneLine(name)} <==`)}\n`
}

function styled(start: string, text: string): string {
  return start ? start + text + reset : text
}

function plainMargin(lineNumbers: boolean): Margin | undefined {
  return lineNumbers ? (line) => padded(line) + gap : undefined
}

function textPrinter(write: (part: Tokens) => string, margin: Margin | undefined): Printer {
  return {
    *print({tokens, first}) {
      let line = first
      let isLineOpen = false

      function withMargin(piece: string): string {
        const start = isLineOpen ? '' : (margin as Margin)(line++)
        isLineOpen = !piece.endsWith('\n')
        return start + piece
      }

      for (const part of inParts(tokens))
        yield margin ? write(part).replace(/[^\n]*\n|[^\n]+/g, withMargin) : write(part)
    }
  }
}
