import type {ElementContent} from 'hast'
import {controls} from '../../render/ansi/controls.ts'
import {createClassTable} from '../../render/classes.ts'
import {createLineWriter} from '../../render/lines/writer.ts'
import {spanMaker, writeNodes} from '../../render/tree.ts'
import {describeLimit} from './batches.ts'
import type {Printer} from './printer.ts'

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

interface JsonOptions {
  /** Whether each line is an element. */
  inLines: boolean
  lineNumbers: boolean
  /** Goes into the root's `data`. */
  fileName: string | undefined
  /** Running out of heap is a crash that cannot be caught. */
  maxTokens: number
}

/** Prints a tree as one line of JSON, when the text has ended. */
export function jsonPrinter({inLines, lineNumbers, fileName, maxTokens}: JsonOptions): Printer {
  const classes = createClassTable('')
  const parts: ElementContent[][] = []
  let count = 0
  return {
    print({tokens, first, isMarked}) {
      count += tokens.length / 3
      if (count > maxTokens) {
        const advice = 'use another --format, or raise --max-old-space-size in NODE_OPTIONS'
        throw new RangeError(`has ${count} tokens to hold at once, more than fit in memory: ${advice}`)
      }
      const make = spanMaker(classes)
      const lines = createLineWriter({lineNumbers, markedLines: isMarked ? [[first, Infinity]] : []})
      parts.push(inLines ? lines.write(tokens, make, first - 1) : writeNodes(tokens, make))
      return []
    },
    end() {
      const json = JSON.stringify({type: 'root', data: fileName && {fileName}, children: parts.flat()})
      return `${json.replace(controls, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`
    }
  }
}
