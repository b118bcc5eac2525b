import {pipeline} from '../../highlighter/shared.ts'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {controls, showControls} from '../../render/ansi/controls.ts'
import {escapeText} from '../../render/escape.ts'
import {serializeTokens} from '../../render/serialize.ts'
import {inLines, type Printer} from './printer.ts'

const endTag = '</span>'

/**
 * Prints the HTML of the whole text, wherever it was cut. The elements that end with a part are left open, and go on
 * if the next part begins with the same. With `lineNumbers` given, each line is the element of `toLines`.
 */
export function htmlPrinter(lineNumbers: boolean | undefined): Printer {
  const open: Style[] = []
  const close = () => endTag.repeat(open.splice(0).length)

  function write(part: Tokens): string {
    const {text, data, length} = part
    let first = 0
    while (first < length && data[first] === open[first / 3] && data[first + 1] === 0 && data[first + 2] === OPEN) {
      first += 3
    }
    const ended = endTag.repeat(open.length - first / 3)
    let last = length
    open.length = 0
    for (; data[last - 1] === CLOSE && data[last - 2] === text.length; last -= 3) open.push(data[last - 3])
    const html = serializeTokens({...part, data: data.subarray(first), length: last - first}, pipeline.classes)
    return ended + html.replace(controls, (character) => escapeText(showControls(character)))
  }

  return {
    *print(stretch, inParts) {
      for (const tokens of inLines(stretch, lineNumbers)) {
        for (const part of inParts(tokens)) yield write(part)
        if (lineNumbers !== undefined) yield close()
      }
    },
    close
  }
}
