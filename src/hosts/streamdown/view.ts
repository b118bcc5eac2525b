// Tokens and themes in Streamdown's terms.
import {bidiAttributes} from '../../lexer/bidi.ts'
import {cutLines} from '../../render/flat.ts'
import type {LineView} from '../../stream/rows.ts'
import {colorIn, isOn, type Look, type Palette, startOf} from '../../themes/palette.ts'
import type {ThemePair} from '../../themes/types.ts'
import type {HighlightResult, HighlightToken} from './types.ts'

const fontStyles = [
  ['bold', 'fontWeight'],
  ['italic', 'fontStyle'],
  ['underline', 'textDecoration']
] as const

export function tokenView(palette: Palette, language: string): LineView<HighlightToken[]> {
  return {
    write: (tokens, position) =>
      cutLines(tokens, startOf(palette, language), (content, offset, look) =>
        tokenOf(content, position.offset + offset, look)
      ),
    move: (line, from, to) => (from.offset === to.offset ? line : undefined),
    isSame: () => false
  }
}

export function tokenOf(content: string, offset: number, look: Look): HighlightToken {
  look.htmlStyle ??= htmlStyleOf(look)
  return {content, offset, color: look.htmlStyle.color, htmlStyle: look.htmlStyle}
}

function htmlStyleOf(look: Look): Record<string, string> {
  const style: Record<string, string> = {color: colorIn(look, 0), '--shiki-dark': colorIn(look, look.places.length - 1)}
  // Streamdown switches only colours in dark mode.
  for (const [flag, property] of fontStyles) if (isOn(look, flag)) style[property] = flag
  if (look.kind?.types?.[0] === 'bidi-control')
    Object.assign(style, Object.fromEntries(bidiAttributes.style.split(';').map((each) => each.split(':'))))
  return style
}

/** Streamdown's frame has the page's background. Only a theme that could not be read on that brings its own. */
export function frameOf({light, dark}: ThemePair): Omit<HighlightResult, 'tokens'> {
  const fitsPage = light.scheme === 'light' && dark.scheme === 'dark'
  const [bg, darkBg] = [light, dark].map(({background}) => (fitsPage ? 'transparent' : background))
  return {fg: light.foreground, bg, rootStyle: `--shiki-dark:${dark.foreground};--shiki-dark-bg:${darkBg}`}
}
