// From a theme to the escape sequence of each look.
import {typeError} from '../../errors/type-error.ts'
import {dark} from '../../themes/built-in.ts'
import type {Look, Palette} from '../../themes/palette.ts'
import {paletteForTerminal} from '../../themes/terminal.ts'
import type {TerminalTheme, Theme} from '../../themes/types.ts'
import {type ColorDepth, sequenceOf} from './colors.ts'
import {markedSequenceOf} from './marked.ts'

export interface Colors {
  palette: Palette
  theme: Theme
  colorDepth: ColorDepth
  /** Turns on the colour of a line's number. */
  numberSequence: string
}

const depths = [1, 4, 8, 24]

/** Marked words and ranges swap their colours, as a pager's hits do. That shows on any terminal and on a marked line. */
export const inverse = '\x1b[7m'

/** Checks the options that choose colours, and gives them their defaults. */
export function colorsOf(theme: TerminalTheme = dark, colorDepth: ColorDepth = 8): Colors {
  const palette = paletteForTerminal(theme)
  if (!depths.includes(colorDepth)) throw typeError('1 | 4 | 8 | 24', 'colorDepth', colorDepth)
  const [whole] = palette.themes
  palette.numberSequences[colorDepth] ??= sequenceOf({color: whole.lineNumber}, whole, colorDepth)
  return {palette, theme: whole, colorDepth, numberSequence: palette.numberSequences[colorDepth]}
}

/** The escape sequence that turns a look on, on a marked line or another. It is empty for plain text. */
export function sequenceOfLook(look: Look, depth: ColorDepth, isMarked: boolean): string {
  const slot = depths.indexOf(depth) * 2 + Number(isMarked)
  look.sequences ??= []
  look.sequences[slot] ??=
    (isMarked ? markedSequenceOf : sequenceOf)(look.places[0].style, look.palette.themes[0], depth) +
    (depth > 1 && isInMark(look) ? inverse : '')
  return look.sequences[slot]
}

function isInMark(look: Look): boolean {
  for (let each: Look | undefined = look; each; each = each.outer) if (each.kind?.tagName === inverse) return true
  return false
}
