// Makes a text's lines from the lexer's state before them, and lexes only those that it cannot take from older ones.
import {type Pipeline, run} from '../highlighter/pipeline.ts'
import {getLanguage} from '../highlighter/registry.ts'
import {createStateComparer} from '../lexer/equality.ts'
import {lex} from '../lexer/lexer.ts'
import {type LexerState, startOf} from '../lexer/stack.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {type Budget, checkBudget} from '../render/budget.ts'
import type {Position} from '../render/lines/layout.ts'
import {countLines, lineEndsOf} from '../render/lines/split.ts'
import {detach} from '../render/memo.ts'
import {withBudget} from '../render/tokens/list.ts'
import {watchGuests} from './guests.ts'
import {pairLines} from './pairing.ts'

/** What is made of each line. */
export interface LineView<Line> {
  write(tokens: Tokens, position: Position): Line[]
  /** What a line of some length becomes at another position. It gives nothing if it must be written anew. */
  move(line: Line, from: Position, to: Position, length: number): Line | undefined
  /** Whether an old line can stay in place of a fresh one. */
  isSame(fresh: Line, old: Line): boolean
}

/** A line with its text, its position and the lexer's states around it. */
export interface Row<Line> extends Position {
  line: Line
  text: string
  /** Not set if the line must be lexed again whatever comes before it. */
  before: LexerState | undefined
  after: LexerState
  /** Its share of the bytes that the lines take. */
  size: number
}

/** The start of a line, from which the lexer can resume. */
export interface Origin extends Position {
  readonly state: LexerState
}

export interface RowWriter<Line> {
  /** Whether a name that the text uses has come to mean another language. If so, no earlier state holds. */
  checkLanguages(): boolean
  /** The languages that the text embeds and that are not registered. */
  missing(): ReadonlySet<string>
  /** A Prism grammar cannot resume from a line. */
  needsWholeText(): boolean
  /** Where the line after a row begins, or with no row, the first. */
  originAfter(row?: Row<Line>): Origin
  /** Makes the rows of some lines. `old` are the rows that stood there, with any gaps: they are used up. */
  write(origin: Origin, text: string, old: readonly (Row<Line> | undefined)[], budget: Budget): Row<Line>[]
}

/** New lines are lexed together up to this many characters, which then all stay in memory while one of them does. */
const BATCH_LENGTH = 8192

/** What a row takes with its text and its state. */
const ROW_BYTES = 200

export function createRowWriter<Line>(pipeline: Pipeline, name: string, view: LineView<Line>): RowWriter<Line> {
  let guests = watchGuests(pipeline)
  let language = getLanguage(pipeline.languages, name)
  let start: Origin | undefined

  function checkLanguages(): boolean {
    const current = getLanguage(pipeline.languages, name)
    const changed = current !== language || guests.haveChanged()
    if (changed) {
      language = current
      start = undefined
      guests = watchGuests(pipeline)
    }
    return changed
  }

  function originAfter(row?: Row<Line>): Origin {
    if (row) return {index: row.index + 1, offset: row.offset + row.text.length, state: row.after}
    start ??= {index: 0, offset: 0, state: startOf(language, guests.find)}
    return start
  }

  /** Lexes lines, and adds them to `rows`. */
  function addRows(rows: Row<Line>[], origin: Origin, text: string, budget: Budget): void {
    const {spent} = budget
    const endOf = lineEndsOf(text)
    const ends: number[] = []
    for (let end = 0; end < text.length; ends.push(end)) end = endOf(end)
    let before = origin.state
    const add = (tokens: Tokens, states?: LexerState[]) => {
      const lines = view.write(tokens, origin)
      budget.spent += ends.length * ROW_BYTES
      const bytesEach = (budget.spent - spent) / text.length
      for (let count = 0, from = 0; count < ends.length; from = ends[count++]) {
        const after = states?.[count] ?? before
        rows.push({
          index: origin.index + count,
          offset: origin.offset + from,
          line: lines[count],
          text: text.slice(from, ends[count]),
          before: states && before,
          after,
          size: Math.round((ends[count] - from) * bytesEach)
        })
        before = after
      }
    }
    if (language.tokenize) run(pipeline, text, name, (tokens) => add(withBudget(tokens, budget)))
    else lex(before, text, add, budget, ends)
  }

  const write: RowWriter<Line>['write'] = (origin, text, oldRows, budget) => {
    const endOf = lineEndsOf(text)
    if (text.length > BATCH_LENGTH) checkBudget(budget, countLines(text, endOf) * 2 * ROW_BYTES)
    const texts: string[] = []
    for (let from = 0; from < text.length; from += texts[texts.length - 1].length)
      texts.push(text.slice(from, endOf(from)))
    // A gap counts as the line that is there now, which keeps the rows around it level with their lines.
    const pairs = pairLines(
      oldRows.map((row, index) => row?.text ?? texts[index]),
      texts
    )
    const rows: Row<Line>[] = []
    let sameStates: ReturnType<typeof createStateComparer> | undefined
    if (language.tokenize && text) addRows(rows, origin, text, budget)
    const oldRowAt = (index: number) => (pairs[index] >= 0 ? oldRows[pairs[index]] : undefined)

    for (let index = 0, offset = 0; index < texts.length; ) {
      const here = index > 0 ? originAfter(rows[index - 1]) : origin
      const old = oldRowAt(index)
      if (!old) {
        const from = offset
        do offset += texts[index++].length
        while (index < texts.length && !oldRowAt(index) && offset - from < BATCH_LENGTH)
        if (!language.tokenize) addRows(rows, here, detach(text.slice(from, offset)), budget)
        continue
      }
      const moved = view.move(old.line, old, here, old.text.length)
      sameStates ??= createStateComparer()
      if (moved && old.before && sameStates(old.before, here.state)) {
        rows.push(Object.assign(old, {index: here.index, offset: here.offset, line: moved}))
        budget.spent += old.size
      } else {
        if (!language.tokenize) addRows(rows, here, old.text, budget)
        if (view.isSame(rows[index].line, moved ?? old.line)) rows[index].line = moved ?? old.line
      }
      offset += texts[index++].length
    }
    return rows
  }

  return {checkLanguages, missing: () => guests.missing, needsWholeText: () => !!language.tokenize, originAfter, write}
}
