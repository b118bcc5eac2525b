import type {Nodes} from 'hast'
import {typeError} from '../../errors/type-error.ts'
import {checkOptionNames} from '../../errors/unknown-option.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {appendPart, type Budget, PART_LENGTH} from '../budget.ts'
import {kindOfNode} from '../tokens/kinds.ts'
import {replay} from '../tokens/replay.ts'
import {endOfBlanks, keepSpaces} from './spaces.ts'
import {checkSpelling} from './spelling.ts'
import type {UnicodeStyles} from './styles.ts'
import {createUnicodeWriter, type UnicodeWriter} from './writer.ts'

export interface UnicodeOptions {
  /** Writes indents, tabs and runs of spaces with blanks that a page does not collapse. `fromUnicode` undoes it. */
  keepSpaces?: boolean
}

let defaultWriter: UnicodeWriter | undefined

/**
 * Turn a highlighted tree into plain text that is styled with Unicode alphabets, for places that take no markup.
 * Keywords, and what plays their part, are in bold sans and comments in doublestruck, unless `styles` says otherwise.
 *
 * @example
 * toUnicode(highlight('let a // b', 'js')) // '𝗹𝗲𝘁 a // 𝕓'
 * toUnicode(highlight('let a // b', 'js'), {keyword: 'script', comment: false}) // '𝓁ℯ𝓉 a // b'
 */
export function toUnicode(tree: Nodes, styles?: UnicodeStyles | null, options?: UnicodeOptions | null): string {
  if (options !== undefined && options !== null) checkOptions(options)
  const tokens = replay(tree)
  const text = writerFor(styles, tokens)(tokens)(tokens.text.length)
  return options?.keepSpaces ? keepSpacesInParts(text, tokens.budget) : text
}

function checkOptions(options: UnicodeOptions): void {
  if (typeof options !== 'object') throw typeError('{keepSpaces}', 'options', options)
  checkOptionNames(options, new Set(['keepSpaces']))
  const {keepSpaces} = options
  if (typeof (keepSpaces ?? false) !== 'boolean') throw typeError('boolean', 'keepSpaces', keepSpaces)
}

function writerFor(styles: UnicodeStyles | null | undefined, {nodes = []}: Tokens): UnicodeWriter {
  if (styles === undefined || styles === null) {
    defaultWriter ??= createUnicodeWriter({})
    return defaultWriter
  }
  if (Object.hasOwn(Object(styles), 'keepSpaces')) {
    throw new TypeError('`keepSpaces` is no token type: give it in the third argument, after the styles')
  }
  const writer = createUnicodeWriter(styles)
  const isInTree = (type: string) => nodes.some((node) => kindOfNode(node).types?.includes(type))
  for (const type of Object.keys(styles)) checkSpelling(type, isInTree)
  return writer
}

function keepSpacesInParts(text: string, budget: Budget): string {
  let result = ''
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOfBlanks(text, start + PART_LENGTH)
    result = appendPart(result, keepSpaces(text.slice(start, end)), budget)
  }
  return result
}
