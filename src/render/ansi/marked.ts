// The styles on a marked line, which has a band behind it.
import {brightnessOf, channelsOf, over} from '../../themes/hex.ts'
import type {Theme, TokenStyle} from '../../themes/types.ts'
import {type ColorDepth, colorCode, exactColor, withFont} from './colors.ts'

/** The least by which text is brighter or darker than the band, of 255. */
const MIN_GAP = 70

/** Like `sequenceOf`. Plain text gets a colour too, since the terminal's own may be the band's. */
export function markedSequenceOf(style: TokenStyle, theme: Theme, depth: ColorDepth): string {
  const color = style.color ?? theme.foreground
  if (depth === 4) return withFont(style, onGrey(colorCode(color, depth, theme), theme), depth)
  const opposite = theme.scheme === 'dark' ? '#ffffff' : '#000000'
  // A terminal's background is only roughly the theme's, so the band is stronger than on a page.
  const band = over(over(theme.markedLine, theme.accent, 0.08), opposite, 0.05)
  const text = colorCode(readableOn(band, color, opposite), depth, theme)
  return withFont(style, `48;${exactColor(channelsOf(band), depth)};${text}`, depth)
}

/** Moves a faint colour, such as a comment's, towards white or black until it stands out. */
function readableOn(band: string, color: string, opposite: string): string {
  const [ground, text, end] = [band, color, opposite].map(brightnessOf)
  if (Math.abs(text - ground) >= MIN_GAP) return color
  const wanted = ground + Math.sign(end - ground) * MIN_GAP
  return over(color, opposite, Math.min(1, Math.abs((wanted - text) / (end - text))))
}

/** Of 16 colours, the band is one of the two greys. On the dark one text is bright, and neither grey nor blue. */
function onGrey(code: string, {scheme}: Theme): string {
  if (scheme === 'light') return `47;${code || '30'}`
  return `100;${{'': '97', 90: '37', 94: '96'}[code] ?? `9${code[1]}`}`
}
