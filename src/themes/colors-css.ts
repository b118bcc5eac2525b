// A theme's colours as CSS. It follows `createStyler`. All tokens' selectors are equally specific, so their order decides.
// `only` ends each selector, and says where on the page the theme holds.

import {keepingColor} from '../generated/traits.ts'
import {blockSelector, inlineCode, namedCode} from './blocks.ts'
import {ansiPalette} from './fixed-colors.ts'
import {buttonSelector} from './frame-css.ts'
import {atRule, classSelector, type Declarations, escapeName, rule} from './syntax.ts'
import type {Theme, ThemeRule, TokenStyle} from './types.ts'

export function colorsCss(theme: Theme, prefix: string, only: string): string {
  const {foreground, tokens, rules = []} = theme
  const select = classSelector(prefix)
  const block = blockSelector(prefix)
  const each = (...selectors: string[]) => selectors.map((selector) => selector + only).join(',\n')
  const embedded = `${select('token')}[class*=" ${escapeName(`${prefix}language-`)}"]`
  const frames = [select('rehype-code-title'), select('rehype-code-caption'), buttonSelector(prefix)]
  const ansi = Object.entries(ansiPalette).map(([name, shades]) => [`--hastlight-ansi-${name}`, shades[theme.scheme]])
  const plainTexts = rules.filter(({types, color}) => !types && color)
  // The innermost language sets this property, for all its code to go back to.
  const text = plainTexts.length > 0 ? 'var(--hastlight-text)' : foreground
  const ownText = plainTexts.length > 0 ? {'--hastlight-text': foreground} : {}
  const keeping = keepingColor.map((name) => `language-${name}`).filter((type) => !tokens[type]?.color)

  function ruleCss(style: ThemeRule): string {
    const [first, ...others] = style.types ?? []
    const parent = style.inside && select('token', style.inside)
    // A marked word may stand between a token and the one that it is in.
    const around = parent ? `:where(${parent} > *, ${parent} > :not(${select('token')}) > *)` : ''
    const more = others.length > 0 ? `:where(${select(...others)})` : ''
    return first ? rule(each(select('token', first) + more + around), declarationsOf(style)) : ''
  }

  /** The elements that hold a language: a block, whose class has no prefix, or an embedded stretch. */
  function holders(languages: readonly string[]): string {
    const classes = new Set(languages.flatMap((name) => [`language-${name}`, `${prefix}language-${name}`]))
    return `:is(${[...classes].map((name) => `[class~="${escapeName(name)}" i]`).join(', ')})`
  }

  return [
    rule(each(block, inlineCode(prefix), ...frames), {
      '--hastlight-foreground': foreground,
      '--hastlight-background': theme.background,
      '--hastlight-line-number': theme.lineNumber,
      '--hastlight-accent': theme.accent,
      '--hastlight-marked-line': theme.markedLine,
      '--hastlight-marked-word': theme.markedWord,
      '--hastlight-inserted-line': theme.insertedLine,
      '--hastlight-deleted-line': theme.deletedLine,
      ...Object.fromEntries(ansi),
      ...ownText,
      'color-scheme': theme.scheme,
      color: text,
      background: theme.background
    }),
    rule(each(namedCode, embedded), ownText),
    plainTexts.length > 0 ? rule(each(`${block} > ${namedCode}`), {color: text}) : '',
    ...plainTexts.map(({languages = [], color}) =>
      rule(each(`${holders(languages)}[class]`), {'--hastlight-text': color})
    ),
    rule(each(select('token', 'interpolation'), embedded), {color: text}),
    ...Object.entries(tokens).map(([type, style]) => rule(each(select('token', type)), declarationsOf(style))),
    keeping.length > 0 ? rule(each(...keeping.map((type) => select('token', type))), {color: 'inherit'}) : '',
    ...rules.filter(({languages}) => !languages).map(ruleCss),
    // A language's rules end where another is named. Being in a scope, they win over the rest.
    ...runsOfLanguages(rules).map(([languages, run]) =>
      atRule(`@scope (${holders(languages)}) to (${block}, ${namedCode}, ${embedded})`, run.map(ruleCss).join(''))
    )
  ].join('')
}

/** Undoes what a theme for the whole page does to code and its tokens. */
export function resetCss(prefix: string, only: string): string {
  const inherited = {color: 'inherit', 'font-weight': 'inherit', 'font-style': 'inherit', 'text-decoration': 'none'}
  return (
    rule(`${blockSelector(prefix)} > code${only}`, {color: 'inherit'}) +
    rule(`${classSelector(prefix)('token')}[class]${only}`, inherited)
  )
}

/** Neighbouring rules for the tokens of the same languages. */
function runsOfLanguages(rules: readonly ThemeRule[]): [readonly string[], ThemeRule[]][] {
  const runs: [readonly string[], ThemeRule[]][] = []
  for (const each of rules) {
    if (!each.languages || !each.types) continue
    if (runs.at(-1)?.[0].join(' ') !== each.languages.join(' ')) runs.push([each.languages, []])
    runs[runs.length - 1][1].push(each)
  }
  return runs
}

export function declarationsOf({color, bold, italic, underline}: TokenStyle): Declarations {
  return {
    color,
    'font-weight': either(bold, 'bold', 'normal'),
    'font-style': either(italic, 'italic', 'normal'),
    'text-decoration': either(underline, 'underline', 'none')
  }
}

function either(flag: boolean | undefined, on: string, off: string): string | undefined {
  if (flag !== undefined) return flag ? on : off
}
