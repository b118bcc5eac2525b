// The lines of a `LiveCode`, of which only those that changed are lexed.
import type {Element} from 'hast'
import {mayHaveMarks} from '../../block/annotations/marks.ts'
import {makeContent, readingOf} from '../../block/content.ts'
import {isDiffName} from '../../block/fence.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import {limitsOf} from '../../highlighter/outputs.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {layoutOf} from '../../render/lines/layout.ts'
import type {LinesOptions} from '../../render/lines/options.ts'
import {elementView} from '../../stream/element-view.ts'
import {createLineStore, type LineStore} from '../../stream/line-store.ts'
import {pipelineOf} from '../../stream/options.ts'
import {StoredDocument} from '../../stream/stored-document.ts'
import {blockLookOf, stylesOf} from '../../themes/inline.ts'
import type {Props} from './props.ts'

export interface Lines {
  /** A line that has not changed is the same object as before. */
  lines: Element[]
  /** Whether the text may embed a language that is not registered. */
  mayLack: boolean
}

/** `written` is the language as the block names it, which a theme goes by. It gives nothing if the text is too long. */
export type LineSource = (props: Props, language: string, written: string, options: LinesOptions) => Lines | undefined

/** What it gives depends on its arguments alone. Earlier calls only decide what is lexed, so React may drop a render. */
export function createLineSource(): LineSource {
  let last: {key: unknown[]; store: LineStore<Element>; code: StoredDocument} | undefined

  return ({text, highlighter, limit, palette}, language, written, options) => {
    const {lineNumbers, markedLines, markedWords, markedRanges, prefix} = options
    // Lists are compared by value, since they are usually written inline.
    const lists = [markedLines, markedWords, markedRanges].map((list) => list && JSON.stringify(list))
    const key = [language, written, highlighter, palette, lineNumbers, prefix, ...lists]
    if (!last?.key.every((part, index) => part === key[index])) {
      const pipeline = pipelineOf(highlighter)
      const paint = palette && ((tokens: Tokens) => stylesOf(tokens, blockLookOf(palette, written)))
      const store = createLineStore(pipeline, language, elementView(layoutOf(options), pipeline.classes, paint), limit)
      last = {key, store, code: new StoredDocument(store, pipeline.maxLength)}
    }
    const {code, store} = last
    return unlessTooLong(
      () => {},
      () => {
        code.update(text)
        return {lines: code.tree.children as Element[], mayLack: store.missing().size > 0}
      }
    )
  }
}

/**
 * Makes a fence's content from a source, and hands over its lines. What a store of lines cannot do is made whole, as for
 * `Code`: a terminal's output, a diff, annotations, and the message for a text that is too long.
 */
export function contentFrom(
  source: LineSource,
  props: Props,
  shown: readonly {line: Element}[],
  take: (lines: Lines) => void
): typeof makeContent {
  return (code, written, meta, settings, page, warn) => {
    const {text, highlighter} = props
    const {annotations, markedRanges, prefix, resolve} = settings
    const {lineNumbers, markedLines, markedWords, insertedLines, deletedLines, wordMarks} = meta
    const isWhole =
      text.length > limitsOf(highlighter).maxLength ||
      resolve(written) === 'ansi' ||
      isDiffName(resolve(written)) ||
      insertedLines.length + deletedLines.length + wordMarks.length > 0 ||
      (annotations && mayHaveMarks(text))
    const options = {lineNumbers, markedLines, markedWords, markedRanges, prefix}
    const stored =
      !isWhole && source(props, readingOf(written, settings, () => {}).language ?? 'plain', written, options)
    if (stored) {
      take(stored)
      return {children: [], isHighlighted: Boolean(readingOf(written, settings, warn).language), hasFocus: false}
    }
    const content = makeContent(code, written, meta, settings, page, warn)
    if (content.children[0]?.type !== 'element') return content
    const lines = (content.children as Element[]).map((line, index) =>
      JSON.stringify(line) === JSON.stringify(shown[index]?.line) ? shown[index].line : line
    )
    take({lines, mayLack: true})
    return {...content, children: []}
  }
}
