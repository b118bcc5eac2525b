// Any window of a long text's lines. On the way there, the lexer leaves only a state for each page.
import {createStateComparer} from '../lexer/equality.ts'
import {lex} from '../lexer/lexer.ts'
import type {LexerState} from '../lexer/stack.ts'
import {createBudget} from '../render/budget.ts'
import {lineEndsOf} from '../render/lines/split.ts'
import type {PagedText} from './pages.ts'
import type {Row, RowWriter} from './rows.ts'

/** Gives the lines between two indices, or nothing if the language cannot resume from a line. */
export type WindowReader<Line> = (start: number, end: number) => Line[] | undefined

/** What is kept of earlier windows, for a viewer that scrolls back, has two panes or asks for each line alone. */
const KEPT_BYTES = 4_000_000

export function createWindowReader<Line>(text: PagedText, writer: RowWriter<Line>, limit: number): WindowReader<Line> {
  /** The rows that were given out last, by their indices then, the oldest first. */
  const kept = new Map<number, Row<Line>>()
  let keptBytes = 0

  function forgetStates(): void {
    text.settled = 0
    for (const page of text.pages) page.states = undefined
    for (const row of kept.values()) row.before = undefined
  }

  /** The state at a page's start. After an edit, pages are lexed only until the state is what it was. */
  function stateBefore(target: number): LexerState {
    const sameStates = createStateComparer()
    const stateAt = (at: number) => text.pages[at - 1]?.states?.after ?? writer.originAfter().state
    for (; text.settled < target; text.settled++) {
      const page = text.pages[text.settled]
      const before = stateAt(text.settled)
      if (!page.states || !sameStates(page.states.before, before)) {
        page.states = {before, after: stateAfter(before, page.text)}
      }
    }
    return stateAt(target)
  }

  function take(index: number): Row<Line> | undefined {
    const row = kept.get(index)
    kept.delete(index)
    keptBytes -= row?.size ?? 0
    return row
  }

  /** Takes the rows that stood in a window, with gaps where none is kept. The text may have been longer then. */
  function takeRows(start: number, end: number): (Row<Line> | undefined)[] {
    const rows = []
    const {lineCount} = text
    for (let index = start; index < end && (index < lineCount || kept.has(index)); index++) rows.push(take(index))
    while (rows.length > 0 && !rows.at(-1)) rows.pop()
    return rows
  }

  function keep(rows: Row<Line>[]): void {
    for (const index of kept.keys()) {
      if (keptBytes <= KEPT_BYTES) break
      take(index)
    }
    for (const row of rows) {
      kept.set(row.index, row)
      keptBytes += row.size
    }
  }

  return (start, end) => {
    if (writer.checkLanguages()) forgetStates()
    if (writer.needsWholeText()) return undefined
    if (start >= Math.min(end, text.lineCount)) return []
    const first = text.find('index', start)
    const {index, offset} = text.pages[first]
    const source = text.join(first, text.find('index', end - 1) + 1)
    const from = skipLines(source, 0, start - index)
    const to = skipLines(source, from, end - start)
    const origin = {index: start, offset: offset + from, state: stateAfter(stateBefore(first), source.slice(0, from))}
    const rows = writer.write(origin, source.slice(from, to), takeRows(start, end), createBudget(limit))
    keep(rows)
    return rows.map((row) => row.line)
  }
}

function stateAfter(before: LexerState, text: string): LexerState {
  return lex(before, text, (_, states) => states[0])
}

/** The offset some lines after another, or the text's end. */
function skipLines(text: string, start: number, count: number): number {
  const endOf = lineEndsOf(text)
  let offset = start
  for (let skipped = 0; skipped < count && offset < text.length; skipped++) offset = endOf(offset)
  return offset
}
