import {keepingColor} from '../generated/traits.ts'
import {memoize} from '../render/memo.ts'
import {embeddedIn} from '../render/tokens/kinds.ts'
import type {Theme, ThemeRule, TokenStyle} from './types.ts'

/** A place in the code: all that the style of a token there depends on. */
export interface Place {
  /** The style of text at this place. With no colour, it has the theme's foreground. */
  style: TokenStyle
  /** The types of the innermost token. */
  types: readonly string[]
  /** The innermost language, in lower case. */
  language: string
}

/** The one way from a token to its style, which the style sheets follow. */
export interface Styler {
  /** The place of a language's plain text. */
  start(language: string | undefined): Place
  /** The place inside a token. */
  within(outer: Place, types: readonly string[]): Place
}

export function createStyler({tokens, rules = []}: Theme): Styler {
  const ranks = new Map(Object.keys(tokens).map((type, rank) => [type, rank]))
  const general = rules.filter((rule) => !rule.languages)
  const byLanguage = new Map<string, ThemeRule[]>()

  /** A language's own rules come last, and so win. */
  function rulesOf(language: string): ThemeRule[] {
    const isFor = (rule: ThemeRule) => rule.languages?.some((name) => name.toLowerCase() === language)
    return byLanguage.get(language) ?? memoize(byLanguage, language, [...general, ...rules.filter(isFor)])
  }

  const plainColor = (language: string) => rulesOf(language).findLast((rule) => !rule.types && rule.color)?.color

  return {
    start(name = '') {
      const language = name.toLowerCase()
      return {style: merged([{color: plainColor(language)}]), types: [], language}
    },
    within(outer, types) {
      const embedded = embeddedIn(types)
      const language = embedded?.toLowerCase() ?? outer.language
      const isCode = embedded === undefined ? types.includes('interpolation') : !keepingColor.includes(embedded)
      const listed = ['token', ...types].filter((type) => ranks.has(type))
      // An embedded language's element belongs to neither language.
      const fitting = (embedded === undefined ? rulesOf(language) : general).filter(
        (rule) =>
          rule.types?.every((type) => types.includes(type)) && (!rule.inside || outer.types.includes(rule.inside))
      )
      const style = merged([
        isCode ? {...outer.style, color: plainColor(language)} : outer.style,
        ...listed.sort((a, b) => ranks.get(a)! - ranks.get(b)!).map((type) => tokens[type]),
        ...fitting
      ])
      return {style, types, language}
    }
  }
}

export const styleKeys = ['color', 'bold', 'italic', 'underline'] as const

function merged(layers: TokenStyle[]): TokenStyle {
  const style: Record<string, unknown> = {}
  for (const layer of layers) for (const key of styleKeys) if (layer[key] !== undefined) style[key] = layer[key]
  return style
}
