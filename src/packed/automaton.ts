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

const ZERO = 48
const COLON = 58
const CAPITAL_A = 65
const BRACKET = 91
const UNDERSCORE = 95
const SMALL_A = 97
const BRACE = 123

const digits = /* @__PURE__ */ anything.slice(ZERO, COLON)
const lowerCase = /* @__PURE__ */ anything.slice(SMALL_A, BRACE)
const upperCase = /* @__PURE__ */ anything.slice(CAPITAL_A, BRACKET)
const ranges: Characters[] = [digits, lowerCase, upperCase, `${digits}${lowerCase}${upperCase}_`]

/** An automaton has this table until it is first run, which many never are. */
const unfilled = /* @__PURE__ */ new Uint16Array(ROW)

/** Whether a rule begins with a pattern, and not with its words. */
export const isPattern = (text: string): boolean =>
  text.charCodeAt(0) >= FIRST_CELL && text.charCodeAt(0) < FIRST_PRINTABLE

const isCell = (code: number): boolean => code >= FIRST_HIGH_CELL || (code >= FIRST_CELL && code < FIRST_PRINTABLE)

/** The characters that the pattern at the start of a text may start with. */
export function startsOf(text: string): Characters {
  let starts = text.charCodeAt(0) === FIRST_CELL + FAIL - 1 ? '' : anything
  let fails = false
  for (let index = 1, code = text.charCodeAt(1); code >= DIGITS; code = text.charCodeAt(++index)) {
    if (isCell(code)) fails = code === FIRST_CELL + FAIL - 1
    else {
      const members = code > WORD_CHARACTERS ? text[index] : ranges[code - DIGITS]
      if (!fails) starts += members
      else for (const member of members) starts = starts.replace(member, '')
    }
  }
  return starts
}

export function unpackAutomaton(text: string): Automaton {
  const automaton: Automaton = {table: unfilled, fill, source: '', flags: '', regex: undefined}
  let nodes: string[] | undefined

  function fill(row: number): void {
    if (!nodes) {
      nodes = text.split(NODE)
      const native = isCell(nodes[nodes.length - 1].charCodeAt(0)) ? '' : (nodes.pop() as string)
      automaton.flags = native.slice(0, native.indexOf('/'))
      automaton.source = native.slice(native.indexOf('/') + 1)
      automaton.table = new Uint16Array(nodes.length * ROW)
    }
    fillRow(automaton.table, row, nodes[row / ROW])
  }

  return automaton
}

function fillRow(table: Uint16Array, row: number, node: string): void {
  let cell = 0
  for (let index = 0; index < node.length; index++) {
    const code = node.charCodeAt(index)
    if (isCell(code)) {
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
