// All that follows from a theme, or from a pair, is worked out here: once, and only as far as texts need it.
import {typeError} from '../errors/type-error.ts'
import {themesSeen} from '../highlighter/shared.ts'
import {detach, memoize} from '../render/memo.ts'
import type {Kind} from '../render/tokens/kinds.ts'
import {once} from '../render/tokens/runs.ts'
import {checkTheme} from './check.ts'
import {createStyler, type Place, type Styler} from './style.ts'
import type {TerminalTheme, Theme, ThemePair, TokenStyle} from './types.ts'

export interface Palette {
  /** One theme, or a light and a dark one, as they were when first used. */
  readonly themes: readonly Theme[]
  readonly stylers: readonly Styler[]
  /** The look of each language's plain text. */
  readonly starts: Map<string, Look>
  /** The pairs in which this is the light theme, by the palette of the dark one. */
  readonly pairs: WeakMap<Palette, Palette>
  /** What a terminal's writer has made of the colour of line numbers, by depth. */
  readonly numberSequences: string[]
}

/** How the text in an element looks, with all that it inherits. */
export interface Look {
  readonly palette: Palette
  /** One for each theme. */
  readonly places: readonly Place[]
  /** The element, and the look around it. Text that is in no element has neither. */
  readonly kind: Kind | undefined
  readonly outer: Look | undefined
  readonly inner: Map<Kind, Look>
  /** What each writer has made of it. */
  css: string | undefined
  sequences: string[] | undefined
  flat: {types: string[]; style: TokenStyle | undefined} | undefined
  htmlStyle: Record<string, string> | undefined
}

/** What a theme's rule weighs beside a character, in what is kept. */
const RULE_WEIGHT = 200

const palettes = new WeakMap<Theme, Palette>()

export function createPalette(themes: readonly Theme[], stylers = themes.map(createStyler)): Palette {
  return {themes, stylers, starts: new Map(), pairs: new WeakMap(), numberSequences: []}
}

/** The palette of a theme or a pair. It throws if one is malformed. */
export function paletteOf(theme: Theme | ThemePair): Palette {
  if (typeof theme !== 'object' || theme === null) throw typeError('Theme', 'theme', theme)
  if (!('light' in theme)) return paletteOfOne(theme)
  const light = paletteOfOne(theme.light, 'theme.light')
  const dark = paletteOfOne(theme.dark, 'theme.dark')
  if (!light.pairs.has(dark)) {
    light.pairs.set(dark, createPalette([...light.themes, ...dark.themes], [...light.stylers, ...dark.stylers]))
  }
  return light.pairs.get(dark) as Palette
}

/** For an output that cannot show a pair. `name` is what an error calls the theme. */
export function paletteOfOne(theme: Theme, name = 'theme'): Palette {
  if (!palettes.has(theme)) palettes.set(theme, createPalette([readOnce(theme, (seen) => checkTheme(seen, name))]))
  return palettes.get(theme) as Palette
}

/** A theme as it was when any output first used it. Each kind of output has its own check, which throws. */
export function readOnce<Given extends TerminalTheme>(theme: Given, check: (theme: Given) => void): Given {
  check((themesSeen.get(theme) ?? theme) as Given)
  if (!themesSeen.has(theme)) themesSeen.set(theme, copyOf(theme))
  return themesSeen.get(theme) as Given
}

/** Looks are made as they are needed, so without a copy a later change to the theme would show in only some. */
function copyOf(theme: TerminalTheme): TerminalTheme {
  const tokens = theme.tokens && Object.entries(theme.tokens).map(([type, style]) => [type, {...style}])
  const rules = theme.rules?.map((rule) => ({...rule, types: rule.types?.slice(), languages: rule.languages?.slice()}))
  return {...theme, tokens: tokens && Object.fromEntries(tokens), rules: (rules ?? []) as NonNullable<Theme['rules']>}
}

/** The look of a language's text that is in no element. */
export function startOf(palette: Palette, language: string): Look {
  const {themes, stylers, starts} = palette
  const known = starts.get(language)
  if (known) return known
  const name = detach(language)
  const places = stylers.map(({start}) => start(name))
  // While its looks are kept, so is a theme that its program has dropped.
  const ruleCount = starts.size > 0 ? 0 : themes.flatMap(({rules = []}) => rules).length
  return memoize(starts, name, createLook(palette, places), name.length + ruleCount * RULE_WEIGHT)
}

export const lookWithin = /* @__PURE__ */ once<Look>((outer, kind) => {
  const {tagName, classes, types} = kind
  const named = (tagName === 'pre' || tagName === 'code') && classes.find((name) => name.startsWith('language-'))
  const places = outer.palette.stylers.map(({start, within}, index) => {
    if (named) return start(named.slice('language-'.length))
    return types ? within(outer.places[index], types) : outer.places[index]
  })
  return createLook(outer.palette, places, kind, outer)
})

function createLook(palette: Palette, places: readonly Place[], kind?: Kind, outer?: Look): Look {
  const inner = new Map()
  return {
    palette,
    places,
    kind,
    outer,
    inner,
    css: undefined,
    sequences: undefined,
    flat: undefined,
    htmlStyle: undefined
  }
}

/** Whether every theme has a font style on. CSS can choose only a colour by the scheme. */
export function isOn({places}: Look, flag: 'bold' | 'italic' | 'underline'): boolean {
  return places.every(({style}) => style[flag])
}

/** The colour of the text in one of the palette's themes. */
export function colorIn({palette, places}: Look, index: number): string {
  return places[index].style.color ?? palette.themes[index].foreground
}
