import {languageScopes} from '../../generated/scopes.ts'
import {memoize} from '../../render/memo.ts'
import {over} from '../hex.ts'
import {createStyler, styleKeys} from '../style.ts'
import type {Theme, ThemeRule, TokenStyle} from '../types.ts'
import {readTheme} from './read.ts'
import {generalFirst, type LanguageScopes, layered, selectorOf, stackOf, usualScopes} from './scopes.ts'
import {createResolver} from './selectors.ts'

/** Gives the style of the scopes that stand under a key of a table. */
type StyleOf = (key: string, scopes: string, language?: Pick<LanguageScopes, 'root' | 'suffix'>) => TokenStyle

/**
 * Makes a theme from a VS Code or TextMate colour theme, given as parsed JSON.
 *
 * @example themeToCss(fromVsCode(JSON.parse(readFileSync('my-color-theme.json', 'utf8'))))
 */
export function fromVsCode(json: object): Theme {
  const {frame, rules: scopeRules} = readTheme(json)
  const resolve = createResolver(scopeRules)
  const flags = styleKeys.slice(1).filter((flag) => scopeRules.some(({fontStyle}) => fontStyle?.includes(flag)))

  const colors = new Map<string, string>()
  const shown = (color: string) => colors.get(color) ?? memoize(colors, color, over(frame.background, color))

  const styleOf: StyleOf = (key, scopes, {root, suffix} = {root: 'source', suffix: ''}) => {
    const stack = stackOf(scopes, suffix)
    const isLayered = layered.includes(key)
    const {color, fontStyle = ''} = resolve(isLayered ? stack : [...root.split(' '), ...stack])
    const settings = flags.map((flag) => [flag, fontStyle.split(/\s+/).includes(flag)])
    return {
      ...((color || !isLayered) && {color: shown(color ?? frame.foreground)}),
      ...Object.fromEntries(settings.filter(([, isOn]) => isOn || !isLayered))
    }
  }

  const tokens: Record<string, TokenStyle> = {}
  const rules: ThemeRule[] = []
  for (const [key, scopes] of Object.entries(usualScopes)) {
    if (key.includes(' ')) rules.push({...selectorOf(key), ...styleOf(key, scopes)})
    else tokens[key] = styleOf(key, scopes)
  }
  const usual = {...frame, tokens, rules}
  const usualStyleOf = createUsualStyles(usual)
  const exceptions = languageScopes.flatMap((language) =>
    exceptionsOf(language, frame.foreground, usualStyleOf, styleOf)
  )
  return {...usual, rules: [...rules, ...exceptions]}
}

/** Gives the style that a key has without any language's rules. Every language asks for much the same keys. */
function createUsualStyles(usual: Theme): (key: string) => TokenStyle {
  const {start, within} = createStyler(usual)
  const styles = new Map<string, TokenStyle>()
  function find(key: string): TokenStyle {
    const {types, inside} = selectorOf(key)
    return within({...start(''), types: inside ? [inside] : []}, types).style
  }
  return (key) => styles.get(key) ?? memoize(styles, key, find(key))
}

/** The rules for what a language shows otherwise than the theme does so far. */
function exceptionsOf(
  language: LanguageScopes,
  foreground: string,
  usualStyleOf: (key: string) => TokenStyle,
  styleOf: StyleOf
): ThemeRule[] {
  const languages = language.names.split(' ')
  const {color} = styleOf('', language.text ?? '', language)
  const own: ThemeRule[] = color === foreground ? [] : [{color}]

  for (const [key, scopes] of generalFirst({...usualScopes, ...language.scopes})) {
    const selector = selectorOf(key)
    const {types, inside} = selector
    const wanted = styleOf(key, scopes, language)
    const earlier = own.filter(
      (rule) => rule.types?.every((type) => types.includes(type)) && (rule.inside ?? inside) === inside
    )
    const sofar = Object.assign({}, usualStyleOf(key), ...earlier)
    if (styleKeys.some((each) => wanted[each] !== undefined && wanted[each] !== sofar[each]))
      own.push({...selector, ...wanted})
  }
  return own.map((rule) => ({languages, ...rule}))
}
