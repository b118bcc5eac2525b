// From a block's code to what stands in its `code`.
import type {Element, ElementContent} from 'hast'
import {limitsOf, readTokens} from '../highlighter/outputs.ts'
import {checkLength} from '../highlighter/pipeline.ts'
import {withBidiControls} from '../lexer/bidi.ts'
import type {Tokens} from '../lexer/tokens.ts'
import type {ClassTable} from '../render/classes.ts'
import {layoutOf, marksOf, textStart, withLines} from '../render/lines/layout.ts'
import {type Mark, withMarks} from '../render/lines/marks.ts'
import {createList, withBudget} from '../render/tokens/list.ts'
import {blockLookOf, stylesOf} from '../themes/inline.ts'
import {annotate} from './annotations/annotate.ts'
import {readAnsi} from './ansi.ts'
import type {Excerpt} from './excerpt.ts'
import {isDiffName} from './fence.ts'
import {addLineClasses} from './line-classes.ts'
import {type Markup, readMarkup} from './markup.ts'
import type {Meta, Warn} from './meta.ts'
import type {Settings} from './options.ts'
import type {Page} from './page.ts'
import {unlessTooLong} from './too-long.ts'

export interface Content {
  children: ElementContent[]
  isHighlighted: boolean
  hasFocus: boolean
}

/** How some code is read: in a registered language, as a terminal's output, or else as plain text. */
export interface Reading {
  /** The language as the block names it, which a theme goes by. */
  written: string
  language: string | undefined
  isTerminal: boolean
}

/** A language that a user has registered as `ansi` comes first. A diff of an unknown language is still a diff. */
export function readingOf(written: string, {highlighter, ignoreMissing, resolve}: Settings, warn: Warn): Reading {
  const name = resolve(written)
  if (name && highlighter.registered(name)) return {written, language: name, isTerminal: false}
  const isTerminal = name === 'ansi'
  if (name && !isTerminal && !ignoreMissing) warn('unknown-language', `Unknown language: \`${name}\` is not registered`)
  return {
    written,
    language: name.startsWith('diff-') && highlighter.registered('diff') ? 'diff' : undefined,
    isTerminal
  }
}

/** The lines of a block, or else its code as it is, if that is too large. */
export function makeContent(
  code: Element,
  written: string,
  meta: Meta,
  settings: Settings,
  page: Page,
  warn: Warn
): Content {
  const {highlighter, prefix} = settings
  const reading = readingOf(written, settings, warn)
  const {language = '', isTerminal} = reading
  const markup = readMarkup(code)
  const content = {children: code.children, isHighlighted: false, hasFocus: false}

  unlessTooLong(warn, () => {
    checkLength(markup.text, limitsOf(highlighter))
    // Code in no language has no comments.
    const annotated = settings.annotations
      ? annotate(language ? markup.text : '', language, highlighter, meta, page.budget, warn)
      : undefined
    const isDiff = isDiffName(settings.resolve(written))
    let hasFocus = false
    content.children = writeCode(markup, annotated?.excerpt, reading, settings, page, (tokens, move) => {
      const {lineNumbers, markedWords} = meta
      const markedRanges = settings.markedRanges?.map(move)
      const layout = layoutOf({
        lineNumbers,
        markedLines: annotated ? [] : meta.markedLines,
        markedWords,
        markedRanges,
        prefix
      })
      layout.search = annotated?.search ?? layout.search
      const lines = withLines(tokens, layout, 0)
      if (annotated || isDiff) hasFocus = addLineClasses(lines, annotated?.classesOf, isDiff, prefix).has('focused')
      return [lines, marksOf(tokens, layout, textStart)]
    })
    content.isHighlighted = Boolean(language || isTerminal)
    content.hasFocus = hasFocus
  })
  return content
}

/** Moves a range of the code as it was written to where it is in the code as it is shown. */
type Move = <Range extends {start: number; end: number}>(range: Range) => Range

/** Writes code with its markup. `arrange` may put the tokens in lines, and gives further marks. */
export function writeCode(
  {text, marks, leaves}: Markup,
  stripped: Excerpt | undefined,
  {written, language, isTerminal}: Reading,
  {highlighter, palette, prefix}: Settings,
  {budget, write}: Page,
  arrange: (tokens: Tokens, move: Move) => [Tokens, Mark[]]
): ElementContent[] {
  const terminal = isTerminal ? readAnsi(text, prefix, budget) : undefined
  const excerpt = terminal?.excerpt ?? stripped
  const offsetOf = (offset: number) => excerpt?.offsetOf(offset) ?? offset
  const move: Move = (range) => ({...range, start: offsetOf(range.start), end: offsetOf(range.end)})

  function finish(plain: Tokens, table: ClassTable): ElementContent[] {
    let [tokens, more] = arrange(plain, move)
    if (marks.length + leaves.length + more.length > 0) {
      const moved = leaves.map(({offset, node}) => ({offset: offsetOf(offset), node}))
      tokens = withMarks(tokens, [...marks.map(move), ...more], moved)
    }
    return write(tokens, table, palette && stylesOf(tokens, blockLookOf(palette, written)))
  }

  if (!language)
    return finish(withBidiControls(terminal?.tokens ?? createList(text, budget, 0)), limitsOf(highlighter).classes)
  return readTokens(highlighter, stripped?.text() ?? text, language, (tokens, table) =>
    finish(withBudget(tokens, budget), table)
  )
}
