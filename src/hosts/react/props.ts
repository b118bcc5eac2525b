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

/** What both components take. Any prop that is not listed here or among the options of `toLines` goes to the `pre`. */
export interface TextProps extends PreProps, LinesOptions {
  /** The code. A list is joined, and `null`, `undefined` and booleans are empty, as elsewhere in JSX. */
  children?: Text
  /** A name or alias. Without one that is registered, the code is plain text. */
  language?: string | null | undefined
  /** Whose languages to use. The default is the shared highlighter. */
  highlighter?: Highlighter | undefined
  /** Puts a theme's colours in `style` attributes, for a page with no style sheet. */
  theme?: Theme | ThemePair | undefined
  /** Is told of each fault, such as code that is too long. */
  onMessage?: BlockOptions['onMessage']
}

/** The props of either component, checked and ready for use. */
export interface Props {
  text: string
  /** The language to highlight with, which is registered. */
  language: string
  languageClass: string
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
  'markedLines',
  'markedWords',
  'markedRanges',
  'onMessage',
  'prefix',
  'theme'
] satisfies (keyof TextProps)[])

/** `others` names further props that are not the `pre`'s. */
export function readProps(props: TextProps, others: readonly string[] = []): Props {
  const {children, highlighter = refractor, lineNumbers, markedLines, markedWords, markedRanges, prefix, theme} = props
  const name = props.language ?? ''
  const lines = {lineNumbers, markedLines, markedWords, markedRanges, prefix}
  if (typeof name !== 'string') throw typeError('string', 'language', name)
  if (!highlighter?.registered) throw typeError('Highlighter', 'highlighter', highlighter)
  checkLinesOptions(lines)
  const language = highlighter.registered(name) ? name : 'plain'
  const palette = theme === undefined ? undefined : paletteOf(theme)
  const pre: Record<string, unknown> = {}
  for (const key in props) if (!textProps.has(key) && !others.includes(key)) pre[key] = props[key as keyof TextProps]
  return {
    // A server component's tokens are all hydrated, and HTML cannot hold a NUL.
    text: hasHooks ? joinText(children) : joinText(children).replace(/\0/g, '\uFFFD'),
    onMessage: props.onMessage,
    language,
    // A blank in the name would begin another class.
    languageClass: `language-${name.replace(/\s+/g, '-') || 'plain'}`,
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
