// All that follows from a call's themes and its options for colours. Shiki's helpers work it out, once.
import {codeToTokens, flatTokenVariants} from '@shikijs/core'
import {applyColorReplacements, resolveColorReplacements} from '@shikijs/primitive'
import type {
  CodeOptionsMultipleThemes,
  CodeToTokensOptions,
  ShikiPrimitive,
  ThemeRegistrationAny,
  ThemeRegistrationResolved,
  TokenStyles,
  TokensResult
} from '@shikijs/types'
import {EncodedTokenMetadata} from '@shikijs/vscode-textmate'
import {memoize} from '../../../../src/render/memo.ts'
import {normalizeOnce} from '../highlighter/themes.ts'
import {createPalette, matcherOf, metadataAt, type Palette} from './palette.ts'

export interface Scheme {
  /** A style has `color` and `fontStyle` for the option `theme`, and `htmlStyle` for `themes`. */
  readonly palette: Palette<TokenStyles>
  readonly frame: Pick<TokensResult, 'fg' | 'bg' | 'themeName' | 'rootStyle'>
  readonly themeNames: readonly string[]
}

type ThemeGiven = string | ThemeRegistrationAny
type Options = CodeToTokensOptions & Partial<CodeOptionsMultipleThemes>

/** What a scheme weighs beside a character, in what is kept: it holds on to its themes. */
const SCHEME_WEIGHT = 100_000

const schemes = new Map<string, Scheme>()
const numbers = new WeakMap<ThemeRegistrationResolved, number>()
let themeCount = 0

/** Gives nothing where a theme is `none` or missing, and throws what Shiki does for other bad options. */
export function schemeOf(primitive: ShikiPrimitive, options: Options): Scheme | undefined {
  const {defaultColor, cssVariablePrefix, colorsRendering, colorReplacements} = options
  const given: Record<string, ThemeGiven | undefined> =
    'themes' in options ? (options.themes ?? {}) : {'': options.theme}
  const themes: Record<string, ThemeRegistrationResolved> = {}
  let key = ''
  for (const variant in given) {
    const input = given[variant]
    if (input === 'none') return undefined
    if (!input) continue
    const theme = primitive.getTheme(typeof input === 'string' ? input : normalizeOnce(input))
    if (!numbers.has(theme)) numbers.set(theme, themeCount++)
    themes[variant] = theme
    key += `${variant} ${typeof input} ${numbers.get(theme)},`
  }
  if (!key) return undefined
  key += `${defaultColor} ${cssVariablePrefix} ${colorsRendering} ${colorReplacements && JSON.stringify(colorReplacements)}`
  return schemes.get(key) ?? memoize(schemes, key, createScheme(primitive, themes, options), SCHEME_WEIGHT)
}

function createScheme(
  primitive: ShikiPrimitive,
  themes: Record<string, ThemeRegistrationResolved>,
  options: Options
): Scheme {
  const {fg, bg, themeName, rootStyle} = codeToTokens(primitive, '', {...options, lang: 'text'})
  const {defaultColor = 'light', cssVariablePrefix = '--shiki-', colorsRendering} = options
  const isSingle = !('themes' in options)
  const variants = Object.values(themes).map((theme) => {
    const matcher = matcherOf(theme)
    const replacements = resolveColorReplacements(theme, options)
    const colors = matcher.getColorMap().map((color) => applyColorReplacements(color, replacements))
    return {matcher, colors}
  })
  const names = Object.keys(themes)
  const defaultFirst = [
    ...names.filter((name) => name === defaultColor),
    ...names.filter((name) => name !== defaultColor)
  ]

  function styleOf(metadata: number[]): TokenStyles {
    const styles = variants.map(({colors}, index) => ({
      color: colors[EncodedTokenMetadata.getForeground(metadata[index])],
      fontStyle: EncodedTokenMetadata.getFontStyle(metadata[index])
    }))
    if (isSingle) return styles[0]
    const token = {
      content: '',
      offset: 0,
      variants: Object.fromEntries(names.map((name, index) => [name, styles[index]]))
    }
    return {
      htmlStyle: flatTokenVariants(token, defaultFirst, cssVariablePrefix, defaultColor, colorsRendering).htmlStyle
    }
  }

  const styles = new Map<string, TokenStyles>()
  const palette = createPalette((place) => {
    const metadata = variants.map(({matcher}) => metadataAt(place, matcher))
    const key = metadata.join()
    if (!styles.has(key)) styles.set(key, styleOf(metadata))
    return styles.get(key) as TokenStyles
  })
  return {palette, frame: {fg, bg, themeName, rootStyle}, themeNames: Object.values(themes).map(({name}) => name)}
}
