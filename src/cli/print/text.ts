// The printers of text for a terminal.
import type {Tokens} from '../../lexer/tokens.ts'
import {styled} from '../../render/ansi/colors.ts'
import {showControls} from '../../render/ansi/controls.ts'
import {type AnsiOptions, createAnsiWriter, numberGap, paddedNumber} from '../../render/ansi/writer.ts'
import {fromUnicode} from '../../render/unicode/from-unicode.ts'
import {createUnicodeWriter, type UnicodeStyles} from '../../render/unicode/to-unicode.ts'
import {oneLine} from '../../terminal/problems.ts'
import type {TabExpander} from './parts.ts'
import {linesOptionsOf, type Printer} from './printer.ts'

export function ansiPrinter(options: AnsiOptions, lineNumbers: boolean): Printer {
  return {
    *print(stretch, inParts) {
      const write = createAnsiWriter({...options, ...linesOptionsOf(stretch, lineNumbers)})
      // Lines end with LF here, so a CR before one is a stray.
      for (const part of inParts(stretch.tokens)) yield write(part).replaceAll('\r', '␍')
    }
  }
}

export function unicodePrinter(styles: UnicodeStyles, lineNumbers: boolean, expand: TabExpander): Printer {
  const write = createUnicodeWriter(styles)
  return textPrinter((part) => expand(showControls(write(part))), lineNumbers)
}

/** Undoes Unicode variants. */
export function plainPrinter(lineNumbers: boolean, expand: TabExpander): Printer {
  return textPrinter(({text}) => expand(showControls(fromUnicode(text))), lineNumbers)
}

/** A file's name, as `head` and `tail` show it. */
export function textHeader(name: string, start = ''): string {
  return `${styled(start, `==> ${oneLine(name)} <==`)}\n`
}

function textPrinter(write: (part: Tokens) => string, lineNumbers: boolean): Printer {
  return {
    *print({tokens, first}, inParts) {
      let line = first
      let isLineOpen = false

      function withMargin(piece: string): string {
        const start = isLineOpen ? '' : paddedNumber(line++) + numberGap
        isLineOpen = !piece.endsWith('\n')
        return start + piece
      }

      for (const part of inParts(tokens))
        yield lineNumbers ? write(part).replace(/[^\n]*\n|[^\n]+/g, withMargin) : write(part)
    }
  }
}
