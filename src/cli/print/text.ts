// The printers of text for a terminal.
import {styled} from '../../render/ansi/colors.ts'
import {showControls} from '../../render/ansi/controls.ts'
import {type AnsiOptions, createAnsiWriter, numberGap, paddedNumber} from '../../render/ansi/writer.ts'
import {fromUnicode} from '../../render/unicode/from-unicode.ts'
import {endOfBlanks, keepSpaces} from '../../render/unicode/spaces.ts'
import type {UnicodeWriter} from '../../render/unicode/writer.ts'
import {oneLine} from '../../terminal/problems.ts'
import {partEnd, type TabExpander} from './parts.ts'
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

/** Undoes Unicode variants. */
export const plainWriter: UnicodeWriter = ({text}) => {
  let written = 0
  return (end) => {
    const part = text.slice(written, end)
    written = end
    return fromUnicode(part)
  }
}

export function unicodePrinter(
  writer: UnicodeWriter,
  options: {lineNumbers: boolean; keepSpaces: boolean},
  expand: TabExpander
): Printer {
  return {
    *print({tokens, first}) {
      let line = first
      let isLineOpen = false

      function withMargin(piece: string): string {
        const start = isLineOpen ? '' : paddedNumber(line++) + numberGap
        isLineOpen = !piece.endsWith('\n')
        return start + piece
      }

      // The writer sees whole lines, since a word, an address or a key and its colon may lie across the end of a part.
      const writeUpTo = writer(tokens)
      for (let end = 0; end < tokens.text.length; ) {
        end = endOfBlanks(tokens.text, partEnd(tokens.text, end))
        let part = expand(showControls(writeUpTo(end)))
        if (options.lineNumbers) part = part.replace(/[^\n]*\n|[^\n]+/g, withMargin)
        yield options.keepSpaces ? keepSpaces(part) : part
      }
    }
  }
}

/** A file's name, as `head` and `tail` show it. */
export function textHeader(name: string, start = ''): string {
  return `${styled(start, `==> ${oneLine(name)} <==`)}\n`
}
