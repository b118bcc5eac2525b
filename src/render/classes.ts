import {styles} from '../lexer/styles.ts'
import type {TagBytes} from './html/bytes.ts'

/** What a highlighter writes for each style: its list of classes, and its opening tags once HTML was asked for. */
export interface ClassTable {
  prefix: string
  lists: string[][]
  tags: string[]
  tagBytes?: TagBytes
}

export function createClassTable(prefix: string): ClassTable {
  return {prefix, lists: [], tags: []}
}

/** The classes of each style, with those that were compiled since the table was last used. */
export function classListsOf({prefix, lists}: ClassTable): string[][] {
  while (lists.length < styles.length) {
    lists.push(sharedList(prefix + `token ${styles[lists.length]}`.split(' ').join(` ${prefix}`)))
  }
  return lists
}

/**
 * Splits names at their spaces. V8 makes the parts of an interned string, such as a key, a copy-on-write array. Each
 * `slice` of it then shares its storage until someone writes to it, which takes a tenth off the tree.
 */
export function sharedList(names: string): string[] {
  return Object.keys({[names]: 0})[0].split(' ')
}
