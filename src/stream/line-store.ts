// The one place that resumes the lexer from a line's state, to lex only what has changed.
import {type Pipeline, run} from '../highlighter/pipeline.ts'
import {getLanguage} from '../highlighter/registry.ts'
import {createStateComparer} from '../lexer/equality.ts'
import {lex} from '../lexer/lexer.ts'
import {type LexerState, startOf} from '../lexer/stack.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {checkBudget, createBudget} from '../render/budget.ts'
import type {Position} from '../render/lines/layout.ts'
import {countLines, lineEndsOf} from '../render/lines/split.ts'
import {detach} from '../render/memo.ts'
import {withBudget} from '../render/tokens/list.ts'
import {watchGuests} from './guests.ts'
import {pairLines} from './pairing.ts'

/** What a store makes of its lines. */
export interface LineView<Line> {
  write(tokens: Tokens, position: Position): Line[]
  /** What a line of some length becomes at another position. It gives nothing if it must be written anew. */
  move(line: Line, from: Position, to: Position, length: number): Line | undefined
  /** Whether an old line can stay in place of a fresh one. */
  isSame(fresh: Line, old: Line): boolean
}

/** A text's lines, each with the lexer's states around it. */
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

interface Row extends Position {
  text: string
  /** Not set if the line must be lexed again whatever comes before it. */
  before: LexerState | undefined
  after: LexerState
  /** Its share of the bytes that the lines take. */
  size: number
}

/** New lines are lexed together up to this many characters, which then all stay in memory while one of them does. */
const BATCH_LENGTH = 8192

/** What a row takes with its text and its state. */
const ROW_BYTES = 200

export function createLineStore<Line>(
  pipeline: Pipeline,
  name: string,
  view: LineView<Line>,
  limit = pipeline.limit
): LineStore<Line> {
  const budget = createBudget(limit)
  const rows: Row[] = []
  const lines: Line[] = []
  let guests = watchGuests(pipeline)
  let language = getLanguage(pipeline.languages, name)
  let start: LexerState | undefined

  function checkLanguages(): boolean {
    const current = getLanguage(pipeline.languages, name)
    const changed = current !== language || guests.haveChanged()
    if (changed) {
      language = current
      start = undefined
      guests = watchGuests(pipeline)
      for (const row of rows) row.before = undefined
    }
    return changed
  }

  const offsetOf = (index: number): number => (index > 0 ? rows[index - 1].offset + rows[index - 1].text.length : 0)
  const nextPosition = (): Position => ({index: rows.length, offset: offsetOf(rows.length)})

  function lastState(): LexerState {
    start ??= startOf(language, guests.find)
    return rows.at(-1)?.after ?? start
  }

  /** Lexes and adds lines. A Prism grammar can only highlight the whole text. */
  function append(text: string): void {
    const position = nextPosition()
    const {spent} = budget
    const endOf = lineEndsOf(text)
    const ends: number[] = []
    for (let end = 0; end < text.length; ends.push(end)) end = endOf(end)
    let before = lastState()
    const write = (tokens: Tokens, states?: LexerState[]) => {
      const fresh = view.write(tokens, position)
      budget.spent += ends.length * ROW_BYTES
      const bytesEach = (budget.spent - spent) / text.length
      for (let count = 0, from = 0; count < ends.length; from = ends[count++]) {
        const after = states?.[count] ?? before
        const line = text.slice(from, ends[count])
        const size = Math.round(line.length * bytesEach)
        rows.push({
          index: rows.length,
          offset: position.offset + from,
          text: line,
          before: states && before,
          after,
          size
        })
        lines.push(fresh[count])
        before = after
      }
    }
    if (language.tokenize) run(pipeline, text, name, (tokens) => write(withBudget(tokens, budget)))
    else lex(before, text, write, budget, ends)
  }

  function replace(kept: number, text: string): Line[] {
    const oldRows = rows.splice(kept)
    const oldLines = lines.splice(kept)
    for (const {size} of oldRows) budget.spent -= size
    const endOf = lineEndsOf(text)
    if (text.length > BATCH_LENGTH) checkBudget(budget, countLines(text, endOf) * 2 * ROW_BYTES)
    const texts: string[] = []
    for (let from = 0; from < text.length; from += texts[texts.length - 1].length)
      texts.push(text.slice(from, endOf(from)))
    const pairs = pairLines(
      oldRows.map((row) => row.text),
      texts
    )
    let sameStates: ReturnType<typeof createStateComparer> | undefined
    if (language.tokenize && text) append(text)

    for (let index = 0, offset = 0; index < texts.length; ) {
      const from = offset
      const old: Row | undefined = pairs[index] < 0 ? undefined : oldRows[pairs[index]]
      if (!old) {
        do offset += texts[index++].length
        while (pairs[index] < 0 && offset - from < BATCH_LENGTH)
        if (!language.tokenize) append(detach(text.slice(from, offset)))
        continue
      }
      const position = {index: kept + index, offset: offsetOf(kept + index)}
      const oldLine = oldLines[pairs[index]]
      const moved = view.move(oldLine, old, position, old.text.length)
      sameStates ??= createStateComparer()
      if (moved && old.before && sameStates(old.before, lastState())) {
        rows.push(Object.assign(old, position))
        lines.push(moved)
        budget.spent += old.size
      } else {
        if (!language.tokenize) append(old.text)
        if (view.isSame(lines[position.index], moved ?? oldLine)) lines[position.index] = moved ?? oldLine
      }
      offset += texts[index++].length
    }
    return lines.slice()
  }

  function resumePoint(): [number, string] {
    if (language.tokenize) return [0, rows.map((row) => row.text).join('')]
    const last = rows.at(-1)?.text
    // A line that ends with CR is unfinished too: LF may follow.
    return !last || last.endsWith('\n') ? [rows.length, ''] : [rows.length - 1, last]
  }

  return {
    checkLanguages,
    missing: () => guests.missing,
    replace(kept, text) {
      try {
        return replace(kept, text)
      } catch (error) {
        rows.length = lines.length = budget.spent = 0
        throw error
      }
    },
    resumePoint,
    offsetOf
  }
}
