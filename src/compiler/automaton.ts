// The subset construction: a node of the deterministic automaton is a list of threads. It works a cell at a time.
import {AFTER, BEFORE, CR, END, FAIL, MAX_BACK, NATIVE, ROW} from '../lexer/constants.ts'
import type {Automaton, Characters} from '../lexer/program.ts'
import type {Term} from './parse.ts'
import {complete, isSureToComplete, step, type Thread, threadOf} from './threads.ts'

interface Node {
  threads: Thread[]
  /** The cell for a character that no thread takes: the latest match on the way here, or `FAIL`, or `NATIVE`. */
  otherwise: number
}

/** Past this many nodes, the regex takes over. */
const MAX_NODES = 40

/** `isAnchored` says that the pattern is only tried at the start of a line. */
export function createAutomaton(
  term: Term,
  source: string,
  flags: string,
  starts: Characters,
  isAnchored: boolean
): Automaton {
  const nodes: Node[] = [{threads: [threadOf(term, complete)], otherwise: FAIL}]
  const rows = new Map<string, number>()
  const automaton: Automaton = {table: new Uint16Array(ROW), fill, source, flags, regex: undefined}

  function fill(row: number, code: number): void {
    const cell = cellAt(row, code === CR ? END : code)
    automaton.table[row + code] = cell
  }

  function cellAt(row: number, code: number): number {
    // The first characters see past a lookbehind, at which the threads stop.
    if (row === 0 && !starts.includes(String.fromCharCode(code))) return FAIL
    const node = nodes[row / ROW]
    const atLineStart = row > 0 ? false : isAnchored || undefined
    const {next: threads, otherwise = node.otherwise} = step(node.threads, {code, flags, atLineStart})
    if (threads.length === 0) return otherwise
    if (threads[0] === complete) return AFTER
    // Such a node never falls back on an earlier match, and without that difference a run stays in one node.
    return rowOf({threads, otherwise: threads.some(isSureToComplete) ? BEFORE : oneFurther(otherwise)})
  }

  function rowOf(node: Node): number {
    const key = `${node.otherwise} ${node.threads.map(({id}) => id)}`
    const known = rows.get(key)
    if (known) return known
    if (nodes.length === MAX_NODES) return NATIVE
    const row = (nodes.push(node) - 1) * ROW
    rows.set(key, row)
    if (row === automaton.table.length) {
      const table = new Uint16Array(row * 4)
      table.set(automaton.table)
      automaton.table = table
    }
    return row
  }

  return automaton
}

/** An outcome, as it is seen from the next character. */
function oneFurther(outcome: number): number {
  if (outcome === FAIL) return FAIL
  return outcome > BEFORE - MAX_BACK ? outcome - 1 : NATIVE
}
