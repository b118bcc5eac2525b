import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {controls, showControls} from '../../render/ansi/controls.ts'
import {createClassTable} from '../../render/classes.ts'
import {escapeHtml} from '../../render/escape.ts'
import {writeHtml} from '../../render/html/index.ts'
import {createCutter, sameStyle} from '../../render/tokens/cut.ts'
import {endOfLine} from './batches.ts'
import {inParts, type Printer} from './printer.ts'

const endTag = '</span>'

/**
 * Prints the HTML of the whole text, wherever it was cut. The elements that end with a part are left open, and go on
 * if the next part begins with the same.
 */
export function htmlPrinter(): Required<Omit<Printer, 'end'>> {
  const classes = createClassTable('')
  const open: Style[] = []

  function write({text, data, length}: Tokens): string {
    let first = 0
    while (first < length && data[first] === open[first / 3] && data[first + 1] === 0 && data[first + 2] === OPEN) {
      first += 3
    }
    const ended = endTag.repeat(open.length - first / 3)
    let last = length
    open.length = 0
    for (; data[last - 1] === CLOSE && data[last - 2] === text.length; last -= 3) open.push(data[last - 3])
    const html = writeHtml({text, data: data.subarray(first), length: last - first}, classes)
    return ended + html.replace(controls, (character) => escapeHtml(showControls(character)))
  }

  return {
    *print({tokens}) {
      for (const part of inParts(tokens)) yield write(part)
    },
    close: () => endTag.repeat(open.splice(0).length)
  }
}

/** Prints the elements of `toLines`. */
export function htmlLinesPrinter(lineNumbers: boolean): Printer {
  const {print, close} = htmlPrinter()
  return {
    *print({tokens, first, isMarked}) {
      const {text} = tokens
      const {cut} = createCutter(tokens, sameStyle)
      const classes = `code-line${lineNumbers ? ' line-number' : ''}${isMarked ? ' highlight-line' : ''}`
      for (let end = 0, line = first; end < text.length; line++) {
        end = endOfLine(text, end)
        yield `<span class="${classes}"${lineNumbers ? ` line="${line}"` : ''}>`
        yield* print({tokens: cut(end), first: line, isMarked})
        yield close() + endTag
      }
    }
  }
}
