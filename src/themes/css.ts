import {checkPrefix} from '../render/prefix.ts'
import {blockSelector, inlineCode} from './blocks.ts'
import {checkObject} from './check.ts'
import {colorsCss, resetCss} from './colors-css.ts'
import {linesCss} from './lines-css.ts'
import {paletteOf} from './palette.ts'
import {atRule, checkSelector, classSelector, rule} from './syntax.ts'
import type {Theme, ThemePair} from './types.ts'

export interface ThemeCssOptions {
  /** The prefix that the highlighter puts before class names. */
  prefix?: string | undefined
  /** For a pair: a selector, such as `.dark`, inside which the dark theme holds. The default is the system's setting. */
  dark?: string | undefined
  /** A selector inside which alone the colours hold, so that several themes can share a page. */
  scope?: string | undefined
}

/**
 * Writes the style sheet of a theme, or of a pair that follows the system. It holds the rules for lines too.
 *
 * @example themeToCss({...dark, background: '#000000'}, {prefix: 'hl-'})
 */
export function themeToCss(theme: Theme | ThemePair, options: ThemeCssOptions = {}): string {
  const [first, second] = paletteOf(theme).themes
  checkObject(options, 'options')
  const {prefix = '', dark, scope} = options
  checkPrefix(prefix)
  if (dark !== undefined) checkSelector(dark, 'dark')
  if (scope !== undefined) checkSelector(scope, 'scope')
  // Each `:not(:root)` only adds weight, so that a scope wins over the page's own theme, whichever comes first.
  const only = scope ? `:where(${inside(scope)}):not(:root):not(:root)` : ''
  const colors = second ? pairCss({light: first, dark: second}, prefix, only, dark) : colorsCss(first, prefix, only)
  return blockCss(prefix) + linesCss(prefix) + (scope ? resetCss(prefix, only) : '') + colors
}

function blockCss(prefix: string): string {
  const block = blockSelector(prefix)
  return [
    // `:where` lets any rule of the page override these.
    rule(`:where(${block})`, {
      padding: '1em',
      'border-radius': '6px',
      overflow: 'auto',
      font: '0.875em/1.6 ui-monospace, Menlo, Consolas, monospace',
      'tab-size': '4'
    }),
    rule(`:where(${block}:has(${classSelector(prefix)('code-line')}))`, {'padding-inline': '0'}),
    rule(`${block} > code`, {padding: '0', background: 'none', color: 'inherit', font: 'inherit'}),
    rule(`:where(${inlineCode(prefix)})`, {padding: '0.1em 0.3em', 'border-radius': '4px'})
  ].join('')
}

/** The two exclude each other, so that a style which only one theme has does not show in the other. */
function pairCss({light, dark}: ThemePair, prefix: string, only: string, selector: string | undefined): string {
  if (selector) {
    return (
      colorsCss(light, prefix, `${only}:where(:not(${inside(selector)}))`) +
      colorsCss(dark, prefix, `${only}:where(${inside(selector)})`)
    )
  }
  return (
    atRule('@media not all and (prefers-color-scheme: dark)', colorsCss(light, prefix, only)) +
    atRule('@media (prefers-color-scheme: dark)', colorsCss(dark, prefix, only))
  )
}

/** Matches what a selector does, and all that is in it. */
function inside(selector: string): string {
  return `:is(${selector}), :is(${selector}) *`
}
