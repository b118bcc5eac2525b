// Writes an automaton as text. See src/packed/format.ts.
import {compileSource} from '../../src/compiler/patterns.ts'
import {AFTER, CR, NATIVE, ROW, WIDE} from '../../src/lexer/constants.ts'
import type {Automaton} from '../../src/lexer/program.ts'
import {
  DIGITS,
  FIRST_CELL,
  FIRST_HIGH_CELL,
  FIRST_PRINTABLE,
  LOWER_CASE,
  NODE,
  UPPER_CASE,
  WORD_CHARACTERS
} from '../../src/packed/format.ts'
import {escapedSource, placeholders} from './holes.ts'

/** The cells of each node. One that leads on has the node's index times `ROW`. */
type Rows = number[][]

/** A larger automaton takes more bytes than its regex takes time. */
const MAX_NODES = 12

/** Where the regex is shipped anyway, this many nodes spare it most calls. */
const MAX_NODES_BEFORE_REGEX = 3

const countWithHole = /\{[\d,]*[\ue000-\ue009][\d,\ue000-\ue009]*\}\??/g

export function packAutomaton({source, flags}: Automaton, isAnchored: boolean, needsGroups: boolean): string {
  // To the compiler, a hole is as unknown as a back reference.
  const known = source.replace(countWithHole, '*?\\1').replace(placeholders, '\\1')
  const all = minimized(rowsOf(compileSource(known, flags, isAnchored).automaton()))
  const isExact = all.length <= MAX_NODES && all.every((cells) => !cells.slice(0, WIDE).includes(NATIVE))
  const rows = isExact ? all : minimized(cutOff(all, MAX_NODES_BEFORE_REGEX))
  const nodes = rows.map(packNode)
  const needsRegex = needsGroups || rows.some((cells) => cells.includes(NATIVE))
  return [...nodes, ...(needsRegex ? [`${flags}/${escapedSource(source)}`] : [])].join(NODE)
}

/** The codes that the format keeps for itself. If a node tells them apart, they are left to the regex. */
const isReserved = (code: number): boolean => code <= WORD_CHARACTERS || (code >= FIRST_CELL && code < FIRST_PRINTABLE)

function rowsOf(automaton: Automaton): Rows {
  const rows: Rows = []
  for (let row = 0, last = 0; row <= last; row += ROW) {
    for (let code = 0; code < ROW; code++) automaton.fill(row, code)
    const cells = [...automaton.table.subarray(row, row + ROW)]
    last = Math.max(last, ...cells)
    const namesReserved = cells.some((cell, code) => isReserved(code) && cell !== cells[0])
    rows.push(namesReserved ? cells.map((cell, code) => (isReserved(code) ? NATIVE : cell)) : cells)
  }
  return rows
}

/** Keeps the nodes nearest to the start. */
function cutOff(rows: Rows, count: number): Rows {
  const kept = [0]
  for (const node of kept) {
    // Those that most characters lead to come first.
    for (const [cell] of byCell(rows[node])) if (cell >= ROW && !kept.includes(cell / ROW)) kept.push(cell / ROW)
  }
  kept.splice(count)
  return rows.map((cells) => cells.map((cell) => (cell < ROW || kept.includes(cell / ROW) ? cell : NATIVE)))
}

/** Joins the nodes that act alike, drops those that only lead to the regex, and numbers them as they are reached. */
function minimized(given: Rows): Rows {
  const isUseful = given.map((cells) => cells.some((cell) => cell !== NATIVE && cell < ROW))
  for (let round = 0; round < given.length; round++) {
    for (const [node, cells] of given.entries())
      isUseful[node] ||= cells.some((cell) => cell >= ROW && isUseful[cell / ROW])
  }
  const rows = given.map((cells) => cells.map((cell) => (cell < ROW || isUseful[cell / ROW] ? cell : NATIVE)))

  // No cell can lead to the first node, so it stays a class of its own.
  let classes = rows.map((_, node) => Math.min(node, 1))
  for (let count = 0; count < new Set(classes).size; ) {
    count = new Set(classes).size
    const keys = rows.map(
      (cells, node) => `${classes[node]} ${cells.map((cell) => (cell < ROW ? cell : ROW + classes[cell / ROW]))}`
    )
    classes = keys.map((key) => keys.indexOf(key))
  }

  const order: number[] = []
  const visit = (node: number): void => {
    if (order.includes(node)) return
    order.push(node)
    for (const cell of rows[node]) if (cell >= ROW) visit(classes[cell / ROW])
  }
  visit(0)
  return order.map((node) => rows[node].map((cell) => (cell < ROW ? cell : order.indexOf(classes[cell / ROW]) * ROW)))
}

/** The codes that have each cell, the commonest cell first. */
function byCell(cells: number[]): [cell: number, codes: number[]][] {
  const codes = new Map<number, number[]>()
  cells.forEach((cell, code) => void (code !== CR && codes.set(cell, [...(codes.get(cell) ?? []), code])))
  return [...codes].sort((a, b) => b[1].length - a[1].length)
}

const between = (first: string, last: string): number[] =>
  Array.from({length: last.charCodeAt(0) - first.charCodeAt(0) + 1}, (_, index) => first.charCodeAt(0) + index)

const shorthands: [code: number, members: number[]][] = [
  [WORD_CHARACTERS, [...between('0', '9'), ...between('A', 'Z'), ...between('_', '_'), ...between('a', 'z')]],
  [DIGITS, between('0', '9')],
  [LOWER_CASE, between('a', 'z')],
  [UPPER_CASE, between('A', 'Z')]
]

function packNode(cells: number[], node: number): string {
  // The reserved codes cannot be listed, so theirs is the cell for all that are not.
  const usual = cells[0]
  const filled = cells.map(() => usual)
  let text = packCell(usual, node)
  for (const [cell, codes] of byCell(cells)) {
    let members = ''
    // A range may take in a few characters too many, which a later cell then takes back.
    for (const [code, range] of shorthands) {
      const wrong = range.filter((each) => cells[each] !== cell)
      const mayTakeBack =
        wrong.length < range.length / 3 && wrong.every((each) => cells[each] !== usual && filled[each] !== cells[each])
      if (!mayTakeBack || range.every((each) => cells[each] !== cell || filled[each] === cell)) continue
      members += String.fromCharCode(code)
      for (const each of range) filled[each] = cell
    }
    members += String.fromCharCode(...codes.filter((code) => filled[code] !== cell))
    for (const code of codes) filled[code] = cell
    if (members) text += packCell(cell, node) + members
  }
  return text
}

function packCell(cell: number, node: number): string {
  const distance = cell / ROW - node
  const value = cell < ROW ? cell - 1 : AFTER + (distance > 0 ? distance * 2 - 1 : -distance * 2)
  const code = FIRST_CELL + value
  return String.fromCharCode(code < FIRST_PRINTABLE ? code : code - FIRST_PRINTABLE + FIRST_HIGH_CELL)
}
