import {codeOfName, roughHexOf} from '../../themes/color-names.ts'
import {channelsOf} from '../../themes/hex.ts'
import type {Theme, TokenStyle} from '../../themes/types.ts'

/** Bits of colour, as Node's `getColorDepth` counts them: none, 16 colours, 256, or all. */
export type ColorDepth = 1 | 4 | 8 | 24

export const reset = '\x1b[0m'

export function styled(sequence: string, text: string): string {
  return sequence ? sequence + text + reset : text
}

/** The escape sequence that turns a style on. It is empty for plain text. */
export function sequenceOf(style: TokenStyle, theme: Theme, depth: ColorDepth): string {
  return withFont(style, style.color && colorCode(style.color, depth, theme), depth)
}

export function withFont({bold, italic, underline}: TokenStyle, colors: string | undefined, depth: ColorDepth): string {
  const codes = [bold && '1', italic && '3', underline && '4', colors].filter(Boolean)
  return depth > 1 && codes.length > 0 ? `\x1b[${codes.join(';')}m` : ''
}

/** The parameters of the escape sequence that sets a text colour. They are empty for the terminal's own colour. */
export function colorCode(color: string, depth: ColorDepth, theme: Theme): string {
  const named = codeOfName(color)
  if (named) return String(named)
  const rgb = channelsOf(color)
  if (depth > 4) return `38;${exactColor(rgb, depth)}`
  return Math.max(...rgb) - Math.min(...rgb) < 48 ? greyCode(rgb, theme) : hueCode(rgb, theme)
}

/** What follows the code for text or for a background, in 256 or 24-bit colour. */
export function exactColor(rgb: number[], depth: ColorDepth): string {
  return depth === 24 ? `2;${rgb.join(';')}` : `5;${nearestOf256(rgb)}`
}

function lightness([red, green, blue]: number[]): number {
  return (red + green + blue) / 3
}

/** Colours 16 to 231 are a cube, and the rest a ramp of greys. The first 16 differ between terminals. */
function nearestOf256(rgb: number[]): number {
  const steps = rgb.map((value) => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40))))
  const inCube = steps.map((step) => step && 55 + 40 * step)
  const greyStep = Math.max(0, Math.min(23, Math.round((lightness(rgb) - 8) / 10)))
  const grey = 8 + 10 * greyStep
  const distance = (other: number[]) => Math.hypot(...rgb.map((value, index) => value - other[index]))
  if (distance([grey, grey, grey]) < distance(inCube)) return 232 + greyStep
  return 16 + 36 * steps[0] + 6 * steps[1] + steps[2]
}

/** The one grey of 16 colours is faint, so a grey that is close to the theme's text takes the terminal's own colour. */
function greyCode(rgb: number[], {foreground, background}: Theme): string {
  const [text, ground] = [foreground, background].map((color) => lightness(channelsOf(roughHexOf(color))))
  return (lightness(rgb) - text) / (ground - text) > 0.27 ? '90' : ''
}

/** Each terminal has its own 16 colours, so only the hue carries over. By distance, every pastel would be white. */
function hueCode([red, green, blue]: number[], {scheme}: Theme): string {
  const hue = ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360
  if (hue < 20 || hue >= 330) return '31'
  if (hue < 75) return '33'
  if (hue < 160) return '32'
  if (hue < 200) return '36'
  // Plain blue is too dark to read on black.
  if (hue < 255) return scheme === 'dark' ? '94' : '34'
  return '35'
}
