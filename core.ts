export type {Language, Language as Syntax} from './src/grammar/types.ts'
export {createHighlighter, type Highlighter, type Highlighter as Refractor} from './src/highlighter/create.ts'
export type {HighlighterOptions} from './src/highlighter/pipeline.ts'
export {
  alias,
  highlight,
  highlightToHtml,
  listLanguages,
  refractor as default,
  refractor,
  register,
  registered
} from './src/highlighter/shared.ts'
export {toAnsi} from './src/render/ansi/to-ansi.ts'
export type {AnsiOptions} from './src/render/ansi/writer.ts'
export type {LinesOptions, MarkedRange} from './src/render/lines/options.ts'
export {toLines} from './src/render/lines/to-lines.ts'
export * from './src/render/unicode/index.ts'
