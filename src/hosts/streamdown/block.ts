import {reportingFinder} from '../../highlighter/lazy/rounds.ts'
import {pipeline} from '../../highlighter/shared.ts'
import {REACT_OVERHEAD} from '../../render/budget.ts'
import {createLineStore} from '../../stream/line-store.ts'
import type {Palette} from '../../themes/palette.ts'
import type {HighlightToken} from './types.ts'
import {tokenView} from './view.ts'

/** The lines of one code block. */
export interface Block {
  /** The name of its language, as it was asked for. */
  name: string
  /** The languages that its text embeds and that are not registered. */
  missing: ReadonlySet<string>
  /** How many characters its finished lines hold. */
  size(): number
  /** How many characters of a text need no lexing, or -1 if the text is another block's. */
  reach(code: string): number
  /** Takes a text from its `reach` on, and gives all of its lines. */
  advance(code: string, reach: number): HighlightToken[][]
}

export function createBlock(name: string, palette: Palette): Block {
  const view = tokenView(palette, pipeline.languages[name]?.name ?? name)
  const missing = new Set<string>()
  /** The names that the lexer has asked for in vain since the last chunk. */
  let asked: string[] = []
  const find = reportingFinder((guest) => asked.push(guest))
  const store = createLineStore({...pipeline, find}, name, view, pipeline.limit / REACT_OVERHEAD)
  let finished = ''
  let lineCount = 0

  function reach(code: string): number {
    // Comparing a slice is many times as fast as `startsWith`.
    if (code.slice(0, finished.length) === finished) {
      return finished.endsWith('\r') && code[finished.length] === '\n' ? -1 : finished.length
    }
    // The first backticks of a closing fence show as a line, and then go with the line ending before them.
    const previous = store.offsetOf(lineCount - 1)
    return code.length >= previous && finished.slice(0, code.length) === code ? previous : -1
  }

  function advance(code: string, from: number): HighlightToken[][] {
    const kept = store.checkLanguages() || from === 0 ? 0 : lineCount - Number(from < finished.length)
    asked = []
    const lines = store.replace(kept, code.slice(store.offsetOf(kept)))
    // A name that ends the text may be half of one, as `java` is of `javascript`. Its line is lexed again when it grows.
    if (code.endsWith(asked.at(-1) ?? '')) asked.pop()
    for (const guest of asked) missing.add(guest)
    ;[lineCount] = store.resumePoint()
    finished = code.slice(0, store.offsetOf(lineCount))
    if (/^[\r\n]?$/.test(code.slice(-1))) lines.push([])
    return lines
  }

  return {name, missing, size: () => finished.length, reach, advance}
}
