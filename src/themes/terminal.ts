// A theme for a terminal may leave fields out, and may name the 16 colours.
import {typeError} from '../errors/type-error.ts'
import {dark, light} from './built-in.ts'
import {checkObject, checkTheme, isHex} from './check.ts'
import {codeOfName} from './color-names.ts'
import {createPalette, type Palette, readOnce} from './palette.ts'
import type {TerminalTheme, Theme} from './types.ts'

const palettes = /* @__PURE__ */ new WeakMap<TerminalTheme, Palette>()

export function paletteForTerminal(theme: TerminalTheme): Palette {
  if (!palettes.has(theme)) palettes.set(theme, createPalette([filled(readOnce(theme, wholeTheme))]))
  return palettes.get(theme) as Palette
}

/** Gives a theme the fields that it lacks. It throws if one is malformed. */
export function wholeTheme(theme: TerminalTheme): Theme {
  const keys = Object.keys(checkObject(theme, 'theme'))
  // A pair, or another tool's theme, would otherwise pass for one that leaves everything out.
  const stray = theme.tokens ? undefined : keys.find((key) => key !== 'rules' && !Object.hasOwn(dark, key))
  if (stray !== undefined) {
    throw new TypeError(
      `There is no field \`${stray}\` in \`theme\`: give one theme, such as \`{tokens: {keyword: {color: 'red'}}}\``
    )
  }
  return checkTheme(filled(theme), 'theme', checkColor)
}

function filled(theme: TerminalTheme): Theme {
  const given = Object.entries(theme).filter(([, value]) => value !== undefined)
  return {...(theme.scheme === 'light' ? light : dark), ...Object.fromEntries(given)}
}

function checkColor(value: unknown, name: string): void {
  if (isHex(value) || (typeof value === 'string' && codeOfName(value))) return
  throw typeError('#rrggbb', name, value, ": or name one of a terminal's 16 colours, such as `red` or `redBright`")
}
