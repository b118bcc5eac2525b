import {ASK, CR, END, WIDE} from '../constants.ts'
import type {Characters} from './characters.ts'

/**
 * Where in `verdicts` a table begins. For each character's code it says what a term of a pattern does there:
 *
 * - `TAKE` it and go on to the next term, or `STAY` to take more.
 * - `PASS` on to the next term without it, or `FAIL`.
 * - `ASK` the regex, since the character alone does not tell. That is all that table 0 says.
 */
export type Table = number

/** All languages together use a third of this. The hot loop reads one constant array with the fewest checks. */
export const verdicts = new Uint8Array(1 << 20)

const known = new Map<string, Table>()

/** The table with one verdict for the characters of a set, and another for the rest. */
export function tableOf(set: Characters, inside: number, outside: number): Table {
  const key = set + inside + outside
  let table = known.get(key)
  if (!table) {
    table = (known.size + 1) * 128
    if (table >= verdicts.length) return 0
    known.set(key, table)
    verdicts.fill(outside, table, table + 128)
    for (let index = set.length; index--; ) verdicts[table + set.charCodeAt(index)] = inside
    verdicts[table + CR] = verdicts[table + END]
    if (set.includes('\x7f')) verdicts[table + WIDE] = ASK
  }
  return table
}
