import type {Element} from 'hast'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {controls} from '../../render/ansi/controls.ts'
import {kindOf} from '../../render/tokens/kinds.ts'
import {propertiesOf} from '../../render/tree.ts'
import {describeLimit} from '../batches.ts'
import {partEnd, type TabExpander} from './parts.ts'
import {inLines, type Printer} from './printer.ts'

/** A tree is made of the whole text, so this gives one batch, when the input has ended. */
export async function* asOneBatch(batches: AsyncIterable<string>, maxLength: number): AsyncGenerator<string> {
  let text = ''
  for await (const lines of batches) {
    text += lines
    if (text.length > maxLength) {
      throw new RangeError(`is longer than ${describeLimit(maxLength)} for a tree; the other formats stream`)
    }
  }
  yield text
}

const stringify = (value: unknown): string =>
  JSON.stringify(value).replace(controls, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)

/**
 * Prints a tree as one line of JSON, without making the tree. With `lineNumbers` given, each line is an element.
 * `fileName` goes into the root's `data`.
 */
export function jsonPrinter(
  lineNumbers: boolean | undefined,
  fileName: string | undefined,
  expand: TabExpander
): Printer {
  /** What must come before the next node. */
  let lead = stringify({type: 'root', data: fileName && {fileName}, children: []}).slice(0, -2)

  function* printText(text: string): Generator<string> {
    yield `${lead}{"type":"text","value":"`
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = partEnd(text, start)
      yield stringify(expand(text.slice(start, end))).slice(1, -1)
    }
    yield '"}'
    lead = ','
  }

  function* printNodes(tokens: Tokens): Generator<string> {
    const {text, data, length, nodes} = tokens
    let offset = 0
    for (let index = 0; index < length; index += 3) {
      const [style, start, end] = [data[index], data[index + 1], data[index + 2]]
      if (start > offset) yield* printText(text.slice(offset, start))
      offset = Math.max(start, end)
      if (end !== CLOSE) {
        const properties =
          (nodes?.[~style] as Element)?.properties ?? propertiesOf(style, kindOf(tokens, style).classes as string[])
        yield `${lead}{"type":"element","tagName":"span","properties":${JSON.stringify(properties)},"children":[`
        lead = ''
      }
      if (end > start) yield* printText(text.slice(start, end))
      if (end !== OPEN) yield ']}'
    }
    if (offset < text.length) yield* printText(text.slice(offset))
  }

  return {
    *print(stretch) {
      for (const tokens of inLines(stretch, lineNumbers)) yield* printNodes(tokens)
    },
    end: () => `${lead === ',' ? '' : lead}]}\n`
  }
}
