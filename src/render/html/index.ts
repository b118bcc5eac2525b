import {asciiCodesOf, bytesFor} from '../../lexer/codes.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {type ClassTable, classListsOf} from '../classes.ts'
import {escapeAttribute} from '../escape.ts'
import {addTagBytes, writeBytes} from './bytes.ts'
import {addTagStrings, writeStrings} from './strings.ts'

/** Below this length, decoding costs more than bytes save. */
const LONG_TEXT = 500

/** Setting up the writer on bytes takes as long as it saves on about this many characters. */
const WORTH_BYTES = 20000

let charactersWritten = 0

/** Each style's opening tag, once for each lead. */
export function tagsOf(table: ClassTable): string[] {
  const {tags} = table
  const lists = classListsOf(table)
  while (tags.length < lists.length * 3) addTagStrings(tags, escapeAttribute(lists[tags.length / 3].join(' ')))
  return tags
}

/** Writes HTML, as hast-util-to-html would write the tree of the same tokens. */
export function writeHtml(tokens: Tokens, table: ClassTable): string {
  const tags = tagsOf(table)
  const {length} = tokens.text
  if (charactersWritten < WORTH_BYTES) charactersWritten += length
  const isWorthBytes = length > LONG_TEXT && charactersWritten >= WORTH_BYTES
  const codes = isWorthBytes && globalThis.TextDecoder && asciiCodesOf(tokens.text, bytesFor(tokens.text))
  if (codes) {
    table.tagBytes = addTagBytes(table.tagBytes, tags)
    if (table.tagBytes) return writeBytes(tokens, codes, table.tagBytes)
  }
  return writeStrings(tokens, (style, lead) => tags[style * 3 + lead])
}
