import type {ElementContent} from 'hast'
import {pipeline} from '../../highlighter/shared.ts'
import {controls} from '../../render/ansi/controls.ts'
import {CHARACTER_BYTES, createBudget, spend} from '../../render/budget.ts'
import {writeElements} from '../../render/elements.ts'
import {withBudget} from '../../render/tokens/list.ts'
import {describeLimit} from '../batches.ts'
import {type TabExpander, withoutTabs} from './parts.ts'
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

interface JsonOptions {
  /** If it is given, each line is an element. */
  lineNumbers: boolean | undefined
  /** Goes into the root's `data`. */
  fileName: string | undefined
  /** The bytes that the tree may take. */
  limit: number
  tabSize: number
  expand: TabExpander | undefined
}

/** Prints a tree as one line of JSON, when the text has ended. */
export function jsonPrinter({lineNumbers, fileName, limit, tabSize, expand}: JsonOptions): Printer {
  const budget = createBudget(limit)
  const parts: ElementContent[][] = []
  return {
    print(stretch) {
      let tokens = withBudget(stretch.tokens, budget)
      try {
        if (expand) {
          spend(budget, (tokens.text.length - tokens.text.replace(/\t/g, '').length) * tabSize * CHARACTER_BYTES)
          tokens = withoutTabs(tokens, expand)
        }
        parts.push(
          writeElements(
            lineNumbers === undefined ? tokens : inLines({...stretch, tokens}, lineNumbers),
            pipeline.classes
          )
        )
      } catch (cause) {
        if (!(cause instanceof RangeError)) throw cause
        const advice = 'use another --format, or raise --max-old-space-size in NODE_OPTIONS'
        throw new RangeError(
          `has a tree over the limit of ${Math.round(limit / 1e6)} MB, more than fits in memory: ${advice}`,
          {cause}
        )
      }
      return []
    },
    end() {
      const json = JSON.stringify({type: 'root', data: fileName && {fileName}, children: parts.flat()})
      return `${json.replace(controls, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`
    }
  }
}
