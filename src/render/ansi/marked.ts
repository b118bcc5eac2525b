// The styles on a marked line, which has a band behind it.
import {codeOfName, roughHexOf} from '../../themes/color-names.ts'
import {brightnessOf, channelsOf, over} from '../../themes/hex.ts'
import type {Theme, TokenStyle} from '../../themes/types.ts'
import {type ColorDepth, colorCode, exactColor, withFont} from './colors.ts'

/** The least by which text is brighter or darker than the band, of 255. */
const MIN_GAP = 70

/** From the code of one of the 16 colours to its code as a background. */
const TO_BACKGROUND = 10

/** Like `sequenceOf`. Plain text gets a colour too, since the terminal's own may be the band's. */
export function markedSequenceOf(style: TokenStyle, theme: Theme, depth: ColorDepth): string {
  const color = style.color ?? theme.foreground
  const isDark = theme.scheme === 'dark'
  const opposite = isDark ? '#ffffff' : '#000000'
  // Of 16 colours, the band is one of the two greys, unless the theme names another.
  const namedBand = codeOfName(theme.markedLine) ?? (depth === 4 ? codeOfName(isDark ? 'gray' : 'white') : undefined)
  // A terminal's background is only roughly the theme's, so the band is stronger than on a page.
  const band = over(over(roughHexOf(theme.markedLine), roughHexOf(theme.accent), 0.08), opposite, 0.05)
  const ground = namedBand ? namedBand + TO_BACKGROUND : `48;${exactColor(channelsOf(band), depth)}`

  let text = colorCode(color, depth, theme)
  if (!codeOfName(color)) {
    text = depth === 4 ? onGrey(text, theme) : colorCode(readableOn(band, color, opposite), depth, theme)
  }
  if (Number(text) === namedBand) text = onGrey('', theme)
  return withFont(style, `${ground};${text}`, depth)
}

/** Moves a faint colour, such as a comment's, towards white or black until it stands out. */
function readableOn(band: string, color: string, opposite: string): string {
  const [ground, text, end] = [band, color, opposite].map(brightnessOf)
  if (Math.abs(text - ground) >= MIN_GAP) return color
  const wanted = ground + Math.sign(end - ground) * MIN_GAP
  return over(color, opposite, Math.min(1, Math.abs((wanted - text) / (end - text))))
}

/** On the dark grey of 16 colours, text is bright, and neither grey nor blue. */
function onGrey(code: string, {scheme}: Theme): string {
  if (scheme === 'light') return code || '30'
  return {'': '97', 90: '37', 94: '96'}[code] ?? `9${code[1]}`
}
