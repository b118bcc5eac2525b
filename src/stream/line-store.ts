import type {Pipeline} from '../highlighter/pipeline.ts'
import {createBudget} from '../render/budget.ts'
import {createRowWriter, type LineView, type Row} from './rows.ts'

/** All of a text's lines, each with the lexer's states around it. */
export interface LineStore<Line> {
  /** Whether a name that the text uses has come to mean another language. If so, every line must be replaced. */
  checkLanguages(): boolean
  /** The languages that the text embeds and that are not registered. */
  missing(): ReadonlySet<string>
  /** Puts a text in place of all but the first `kept` lines, and gives a new list of all. If it throws, none is left. */
  replace(kept: number, text: string): Line[]
  /** How many lines no appended text can change, and the text after them. */
  resumePoint(): [kept: number, rest: string]
  /** Where the line at an index begins. */
  offsetOf(index: number): number
}

export function createLineStore<Line>(
  pipeline: Pipeline,
  name: string,
  view: LineView<Line>,
  limit = pipeline.limit
): LineStore<Line> {
  const writer = createRowWriter(pipeline, name, view)
  const budget = createBudget(limit)
  const rows: Row<Line>[] = []
  /** The rows' lines again, since copying a list is much faster than mapping one. */
  const lines: Line[] = []

  function checkLanguages(): boolean {
    const changed = writer.checkLanguages()
    if (changed) for (const row of rows) row.before = undefined
    return changed
  }

  function replace(kept: number, text: string): Line[] {
    const old = rows.splice(kept)
    lines.splice(kept)
    for (const {size} of old) budget.spent -= size
    try {
      for (const row of writer.write(writer.originAfter(rows.at(-1)), text, old, budget)) {
        rows.push(row)
        lines.push(row.line)
      }
    } catch (error) {
      rows.length = lines.length = budget.spent = 0
      throw error
    }
    return lines.slice()
  }

  function resumePoint(): [number, string] {
    if (writer.needsWholeText()) return [0, rows.map((row) => row.text).join('')]
    const last = rows.at(-1)?.text
    // A line that ends with CR is unfinished too: LF may follow.
    return !last || last.endsWith('\n') ? [rows.length, ''] : [rows.length - 1, last]
  }

  const offsetOf = (index: number): number => (index > 0 ? rows[index - 1].offset + rows[index - 1].text.length : 0)

  return {checkLanguages, missing: writer.missing, replace, resumePoint, offsetOf}
}
