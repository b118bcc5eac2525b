import {run} from '../highlighter/pipeline.ts'
import {findLanguage} from '../highlighter/registry.ts'
import {pipeline} from '../highlighter/shared.ts'
import {reset} from '../render/ansi/colors.ts'
import {showControls} from '../render/ansi/controls.ts'
import {type Colors, sequenceOfLook} from '../render/ansi/looks.ts'
import {forEachRun} from '../render/tokens/runs.ts'
import {lookWithin, startOf} from '../themes/palette.ts'
import type {Row} from './rows.ts'

/** A rule may look ahead to its line's end. A minified line is read only this far past its window. */
const LOOKAHEAD = 100_000

/** The code of each row, in the colours that it has in the whole text. Where that cannot be highlighted, it is plain. */
export function paintRows(text: string, name: string, rows: Row[], {palette, colorDepth}: Colors): string[] {
  const language = findLanguage(pipeline.languages, name)
  const last = rows[rows.length - 1]
  // The lexer never looks at a later line, but a language with a tokenizer of its own may.
  const needed = language?.tokenize ? text : text.slice(0, Math.min(last.line.to, last.shown.to + LOOKAHEAD))
  if (!language || colorDepth === 1 || needed.length > pipeline.maxLength) {
    return rows.map(({shown}) => showControls(text.slice(shown.from, shown.to)))
  }

  const painted = rows.map(() => '')
  let index = 0
  let current = ''
  run(pipeline, needed, name, (tokens) =>
    forEachRun(tokens, startOf(palette, language.name), lookWithin, (start, end, look) => {
      // A run, such as a comment, may reach over several rows.
      for (; index < rows.length && rows[index].shown.from < end; index++) {
        const {from, to} = rows[index].shown
        if (from === to) continue
        const sequence = sequenceOfLook(look, colorDepth, false)
        if (sequence !== current) painted[index] += (current && reset) + sequence
        painted[index] += showControls(text.slice(Math.max(start, from), Math.min(end, to)))
        current = sequence
        if (end < to) return
        painted[index] += current && reset
        current = ''
      }
    })
  )
  return painted
}
