import {typeError} from '../../errors/type-error.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {dark} from '../../themes/built-in.ts'
import {checkTheme} from '../../themes/check.ts'
import {createStyler, type Place} from '../../themes/style.ts'
import type {Theme} from '../../themes/types.ts'
import {forEachRun, once, type Within} from '../tokens/runs.ts'
import {lexerTypes} from '../tokens/types.ts'
import {type ColorDepth, reset, sequenceOf} from './colors.ts'
import {showControls} from './controls.ts'

export interface AnsiOptions {
  /** The default is `dark`. The background and the colour of plain text stay the terminal's. */
  theme?: Theme | undefined
  /** 4 for 16 colours, 8 for 256 (the default), 24 for all, or 1 for no escape sequences. */
  colorDepth?: ColorDepth | undefined
  /** The code's language, for a theme that colours some languages in their own way. */
  language?: string | undefined
}

/** The style of the text in an element, with all that it inherits. */
interface Pen {
  place: Place
  /** The escape sequence that turns the style on. It is empty for plain text. */
  start: string
  inner: Map<Style, Pen>
}

export function createAnsiWriter(
  options: AnsiOptions,
  typesOf = lexerTypes,
  startOf = sequenceOf
): (tokens: Tokens) => string {
  if (typeof options !== 'object' || options === null) throw typeError('object', 'options', options)
  const {theme = dark, colorDepth = 8, language = ''} = options
  checkTheme(theme, 'theme')
  if (![1, 4, 8, 24].includes(colorDepth)) throw typeError('1 | 4 | 8 | 24', 'colorDepth', colorDepth)
  if (typeof language !== 'string') throw typeError('string', 'language', language)

  const styler = createStyler(theme)
  const penOf = (place: Place): Pen => ({place, start: startOf(place.style, theme, colorDepth), inner: new Map()})
  const within = once<Pen>((outer, style) => penOf(styler.within(outer.place, typesOf(style))))
  // The pens are made anew for each call, since an endless stream could nest its elements in endless ways.
  return (tokens) => write(tokens, penOf(styler.start(language)), within)
}

/** No style is left on at a line's end. */
function write(tokens: Tokens, plain: Pen, within: Within<Pen>): string {
  const {text} = tokens
  const unusual = /\r\n|[^ -~\t]/g
  let output = ''
  let current = ''
  /** Where the next line ending or other character stands that takes a closer look. */
  let next = -1
  let written = 0

  function add(piece: string, start: string): void {
    if (start !== current) output += current ? reset + start : start
    output += piece
    current = start
  }

  forEachRun(tokens, plain, within, (_, end, {start}) => {
    while (written < end) {
      if (next < written) {
        unusual.lastIndex = written
        next = unusual.exec(text)?.index ?? text.length
      }
      const stop = next > written ? Math.min(next, end) : written + (text.startsWith('\r\n', next) ? 2 : 1)
      const piece = text.slice(written, stop)
      if (next > written) add(piece, start)
      else if (piece.endsWith('\n')) add(piece, '')
      else add(showControls(piece), start)
      written = stop
    }
  })
  return current ? output + reset : output
}
