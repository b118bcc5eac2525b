// Reads the automata of a packed program. See `format.ts`.
import {AFTER, CR, END, FAIL, ROW} from '../lexer/constants.ts'
import type {Automaton, Characters} from '../lexer/program.ts'
import {
  DIGITS,
  FIRST_CELL,
  FIRST_HIGH_CELL,
  FIRST_PRINTABLE,
  LOWER_CASE,
  NODE,
  UPPER_CASE,
  WORD_CHARACTERS
} from './format.ts'

const anything: Characters = /* @__PURE__ */ String.fromCharCode(.../* @__PURE__ */ Array(ROW).keys())

const [ZERO, COLON, CAPITAL_A, BRACKET, UNDERSCORE, SMALL_A, BRACE] = [48, 58, 65, 91, 95, 97, 123]

/** Whether a rule's head is a pattern, and no list of words. */
export const isPattern = (text: string): boolean => text.charCodeAt(0) < FIRST_PRINTABLE

/** The characters that a pattern may start with, and a few controls: its first node, with the ranges written out. */
export function startsOf(node: string): Characters {
  if (node.charCodeAt(0) !== FIRST_CELL + FAIL - 1) return anything
  return node.includes('\x05') || node.includes('\x06') || node.includes('\x07') || node.includes('\x08')
    ? node + anything.slice(ZERO, COLON) + anything.slice(CAPITAL_A, BRACKET) + anything.slice(UNDERSCORE, BRACE)
    : node
}

export function unpackAutomaton(text: string): Automaton {
  const nodes = text.split(NODE)
  const native = isPattern(nodes[nodes.length - 1]) || nodes[nodes.length - 1] > '\x7f' ? '' : (nodes.pop() as string)
  const slash = native.indexOf('/')
  const table = new Uint16Array(nodes.length * ROW)
  const fill = (row: number) => fillRow(table, row, nodes[row / ROW])
  return {table, fill, source: native.slice(slash + 1), flags: native.slice(0, slash), regex: undefined}
}

function fillRow(table: Uint16Array, row: number, node: string): void {
  let cell = 0
  for (let index = 0; index < node.length; index++) {
    const code = node.charCodeAt(index)
    if (code >= FIRST_HIGH_CELL || (code >= FIRST_CELL && code < FIRST_PRINTABLE)) {
      cell = cellOf(code, row)
      if (index === 0) table.fill(cell, row, row + ROW)
    } else if (code > WORD_CHARACTERS) table[row + code] = cell
    else {
      const isAll = code === WORD_CHARACTERS
      if (isAll || code === DIGITS) table.fill(cell, row + ZERO, row + COLON)
      if (isAll || code === LOWER_CASE) table.fill(cell, row + SMALL_A, row + BRACE)
      if (isAll || code === UPPER_CASE) table.fill(cell, row + CAPITAL_A, row + BRACKET)
      if (isAll) table[row + UNDERSCORE] = cell
    }
  }
  table[row + CR] = table[row + END]
}

function cellOf(code: number, row: number): number {
  const value = code - FIRST_CELL - (code < FIRST_HIGH_CELL ? 0 : FIRST_HIGH_CELL - FIRST_PRINTABLE)
  if (value < AFTER) return value + 1
  const step = value - AFTER
  return row + (step % 2 ? (step + 1) / 2 : -step / 2) * ROW
}
