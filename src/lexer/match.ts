// Matches a pattern at one place: by its automaton, or where that cannot tell, by its native regex.
import {BEFORE, FAIL, NATIVE, ROW, UNFILLED, WIDE} from './constants.ts'
import type {Automaton} from './program.ts'
import {lineOf, type Stretch} from './stretch.ts'

/** Where a match ends, or -1. */
export function matchEnd(automaton: Automaton, stretch: Stretch, codes: Uint8Array, start: number): number {
  const {table} = automaton
  let row = 0
  let at = start
  let cell = table[codes[at]]
  while (cell >= ROW) {
    row = cell
    // In a run, the row stays the same, so the processor need not wait for one cell before it reads the next.
    do {
      at = (at + 1) | 0
      cell = table[(row + codes[at]) | 0]
    } while (cell === row)
  }
  if (cell === FAIL) return -1
  if (cell <= NATIVE || codes[(at + cell - BEFORE) | 0] === WIDE) return unusualEnd(automaton, stretch, start, row, at)
  return (at + cell - BEFORE) | 0
}

/** Goes on with a walk that has met an unfilled cell, is left to the regex, or may end inside a surrogate pair. */
function unusualEnd(automaton: Automaton, stretch: Stretch, start: number, row: number, at: number): number {
  const {codes, text, lineStart} = stretch
  let cell = automaton.table[row + codes[at]]
  for (; cell === UNFILLED || cell >= ROW; cell = automaton.table[row + codes[at]]) {
    if (cell === UNFILLED) automaton.fill(row, codes[at])
    else {
      row = cell
      at++
    }
  }
  let end = at + cell - BEFORE
  if (cell === NATIVE) {
    const regex = regexOf(automaton)
    regex.lastIndex = start - lineStart
    if (!regex.test(lineOf(stretch))) return -1
    end = lineStart + regex.lastIndex
  } else if (cell === FAIL) return -1
  return end > start && codes[end - 1] === WIDE && startsPair(text, end - 1) ? end + 1 : end
}

export function startsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset) as number) > 0xffff
}

export function regexOf(automaton: Automaton): RegExp {
  if (!automaton.regex) {
    automaton.regex = new RegExp(automaton.source, `gsy${automaton.flags}`)
    // V8 compiles a regex twice, to bytecode and then to machine code, unless its first use is a global replacement.
    ''.replace(automaton.regex, '$&')
  }
  return automaton.regex
}

/** The groups of a pattern that is known to match. */
export function groupsAt(automaton: Automaton, stretch: Stretch, start: number): string[] {
  const regex = regexOf(automaton)
  regex.lastIndex = start - stretch.lineStart
  return (regex.exec(lineOf(stretch)) as string[]).slice(1)
}
