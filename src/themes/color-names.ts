// A terminal's 16 colours. Each terminal has its own shades of them.
import {hexOf} from './hex.ts'

const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']

/** The codes of the first of the plain and of the bright colours. */
const PLAIN = 30
const BRIGHT = 90

/** The code that gives text a named colour. Node and chalk write `redBright`, and others `brightRed`. */
export function codeOfName(color: string): number | undefined {
  if (color === 'gray' || color === 'grey') return BRIGHT
  const [, before, after] = /^(?:([a-z]+)Bright|bright([A-Z][a-z]+))$/.exec(color) ?? []
  const brightHue = before ?? after?.toLowerCase()
  const index = hues.indexOf(brightHue ?? color)
  return index < 0 ? undefined : (brightHue ? BRIGHT : PLAIN) + index
}

/** Any colour as `#rrggbb`, to compare or to mix it. For a name that is a guess, from its bits for red, green and blue. */
export function roughHexOf(color: string): string {
  const code = codeOfName(color)
  if (!code) return color
  const [off, on] = code < BRIGHT ? [0, 170] : [85, 255]
  return hexOf([1, 2, 4].map((bit) => ((code % 10) & bit ? on : off)))
}
