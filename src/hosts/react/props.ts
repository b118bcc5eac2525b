import type {ComponentProps} from 'react'
import type {BlockOptions} from '../../block/options.ts'
import {typeError} from '../../errors/type-error.ts'
import type {Highlighter} from '../../highlighter/create.ts'
import {limitsOf} from '../../highlighter/outputs.ts'
import {refractor} from '../../highlighter/shared.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {REACT_OVERHEAD} from '../../render/budget.ts'
import type {InlineStyles} from '../../render/elements.ts'
import {checkLinesOptions, type LinesOptions} from '../../render/lines/options.ts'
import {blockLookOf, stylesOf} from '../../themes/inline.ts'
import {type Palette, paletteOf} from '../../themes/palette.ts'
import type {Theme, ThemePair} from '../../themes/types.ts'
import {hasHooks} from './host.ts'

type Text = string | number | boolean | null | undefined | readonly Text[]

export type PreProps = Omit<ComponentProps<'pre'>, 'children' | 'dangerouslySetInnerHTML' | 'prefix'>

interface TextProps extends PreProps, LinesOptions {
  /** The code. A list is joined, and `null`, `undefined` and booleans are empty, as elsewhere in JSX. */
  children?: Text
  /** A name or alias. Without one that is registered, the code is plain text. */
  language?: string | null | undefined
  /** Whose languages to use. The default is the shared highlighter. */
  highlighter?: Highlighter | undefined
  /** Puts a theme's colours in `style` attributes, for a page with no style sheet. */
  theme?: Theme | ThemePair | undefined
  /** Fetches the languages that the code needs: give `loadFor` from `hastlight/lazy`. */
  load?: ((code: string, info: string) => Promise<unknown>) | undefined
}

/** Any of these makes the code the block that the rehype plugin makes of a fence. */
interface FenceProps extends Omit<BlockOptions, 'inlineCode' | keyof TextProps> {
  /** What follows the language on a fence's first line, such as `{1} title="a.js"`. */
  meta?: string | null | undefined
}

/** What both components take. Any other prop goes to the `pre`. */
export interface CodeProps extends TextProps, FenceProps {}

/** The props of either component, checked and ready for use. */
export interface Props {
  text: string
  /** The language as it was given. */
  name: string
  /** The language to highlight with, which is registered. */
  language: string
  isFence: boolean
  load: CodeProps['load']
  highlighter: Highlighter
  /** The bytes that the code's tree may take. */
  limit: number
  lines: LinesOptions
  onMessage: BlockOptions['onMessage']
  palette: Palette | undefined
  paint: ((tokens: Tokens) => InlineStyles) | undefined
  pre: PreProps
}

const textProps = new Set<string>([
  'children',
  'language',
  'highlighter',
  'lineNumbers',
  'load',
  'markedLines',
  'markedWords',
  'markedRanges',
  'prefix',
  'theme'
] satisfies (keyof TextProps)[])

const fenceProps = new Set<string>([
  'meta',
  'aliases',
  'annotations',
  'copyButton',
  'defaultLanguage',
  'guess',
  'ignoreMissing',
  'onMessage',
  'showLineNumbers',
  'skip'
] satisfies (keyof FenceProps)[])

export function readProps(props: CodeProps): Props {
  const {children, highlighter = refractor, load, theme} = props
  const {lineNumbers, markedLines, markedWords, markedRanges, prefix} = props
  const name = props.language ?? ''
  const lines = {lineNumbers, markedLines, markedWords, markedRanges, prefix}
  if (typeof name !== 'string') throw typeError('string', 'language', name)
  if (!highlighter?.registered) throw typeError('Highlighter', 'highlighter', highlighter)
  if (load !== undefined && typeof load !== 'function') {
    throw typeError('function', 'load', load, ': give `loadFor` from `hastlight/lazy`')
  }
  checkLinesOptions(lines)
  const language = highlighter.registered(name) ? name : 'plain'
  const palette = theme === undefined ? undefined : paletteOf(theme)
  const pre: Record<string, unknown> = {}
  let isFence = false
  for (const key in props) {
    const value = props[key as keyof CodeProps]
    if (fenceProps.has(key)) isFence ||= value !== undefined
    else if (!textProps.has(key)) pre[key] = value
  }
  return {
    // A server component's tokens are all hydrated, and HTML cannot hold a NUL.
    text: hasHooks ? joinText(children) : joinText(children).replace(/\0/g, '\uFFFD'),
    onMessage: props.onMessage,
    language,
    // A blank in the name would begin another class.
    name: name.replace(/\s+/g, '-'),
    isFence,
    load,
    highlighter,
    limit: limitsOf(highlighter).limit / REACT_OVERHEAD,
    lines,
    palette,
    paint: palette && ((tokens) => stylesOf(tokens, blockLookOf(palette, language))),
    pre
  }
}

function joinText(children: Text): string {
  if (typeof children === 'string' || typeof children === 'number') return String(children)
  if (children === null || children === undefined || typeof children === 'boolean') return ''
  if (Array.isArray(children)) return children.map(joinText).join('')
  throw typeError('string', 'children', children, ': give the code as text, not as elements')
}
