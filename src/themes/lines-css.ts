import {ansiCss} from './ansi-css.ts'
import {blockSelector, handledByUs, inlineCode} from './blocks.ts'
import {frameCss} from './frame-css.ts'
import {marksCss} from './marks-css.ts'
import {atRule, classSelector, rule} from './syntax.ts'

/** Where no theme of ours sets a colour, it is translucent, so that it suits any background. */
const accent = 'var(--hastlight-accent, #c8962e)'
const markedLine = 'var(--hastlight-marked-line, #c8962e24)'
/** The width of the column in which marked lines have their signs. */
const signs = 'var(--hastlight-signs, 0em)'

const fewestDigits = 3
const mostDigits = 10

/** The rules for lines, their numbers and marks, a terminal's output, and what frames a block. They colour no token. */
export function linesCss(prefix: string): string {
  const select = classSelector(prefix)
  const line = select('code-line')
  // Markdown's struck text is `deleted` too, but is no line of a diff.
  const changed = (type: string): string =>
    `${line}${select(type)},\n${line}:has(${select('token', type)}:not(${select('strike')}))`

  return [
    // Code runs from left to right in any page.
    rule(blockSelector(prefix), {direction: 'ltr', 'text-align': 'left'}),
    rule(inlineCode(prefix), {direction: 'ltr', 'unicode-bidi': 'isolate'}),
    unnamedCss(prefix),
    // As wide as the longest line, so that a line's background does not end where scrolling begins.
    rule(`code:has(> ${line})`, {display: 'block', width: 'fit-content', 'min-width': '100%'}),
    rule(line, {display: 'block', 'padding-inline': `calc(1em + ${signs}) 1em`}),
    numbersCss(select('code-line', 'line-number')),
    rule(select('code-line', 'highlight-line'), {background: markedLine, 'box-shadow': `inset 3px 0 ${accent}`}),
    rule(changed('inserted'), {background: 'var(--hastlight-inserted-line, #3cb45024)'}),
    rule(changed('deleted'), {background: 'var(--hastlight-deleted-line, #f0505024)'}),
    rule(select('highlight-word'), {
      background: 'var(--hastlight-marked-word, #c8962e38)',
      'border-radius': '3px',
      outline: `1px solid ${accent}`
    }),
    // Forced colours take away backgrounds and shadows.
    atRule(
      '@media (forced-colors: active)',
      rule(select('code-line', 'highlight-line'), {outline: '1px solid', 'outline-offset': '-1px'})
    ),
    marksCss(prefix),
    ansiCss(prefix),
    frameCss(prefix)
  ].join('')
}

/**
 * Prism's themes pass over a `pre` that names no language, so it gets their measures and an outline, in the page's
 * colours. Being in a layer, that yields to a theme of ours.
 */
function unnamedCss(prefix: string): string {
  const unnamed = `pre:not([class*="language-"])${handledByUs(prefix)}`
  const box = rule(`:where(${unnamed})`, {
    padding: '1em',
    'border-radius': '6px',
    'box-shadow': 'inset 0 0 0 1px var(--hastlight-background, #8886)',
    overflow: 'auto',
    font: '1em/1.5 Consolas, Monaco, monospace'
  })
  // They do colour the `code` of an unknown language, for a background that it lacks.
  return (
    atRule('@layer hastlight', box) +
    rule(`${unnamed} > code`, {color: 'inherit', font: 'inherit', 'text-shadow': 'none'})
  )
}

/**
 * A number hangs in its line's padding, so a wrapped line goes on under its code. All lines of a block need the same
 * padding, and no selector counts digits. But numbers are consecutive: either the block holds the power of ten at
 * which they grow longest, or each is as long as any other.
 */
function numbersCss(numbered: string): string {
  const digits = `var(--hastlight-digits, ${fewestDigits})`
  const ownDigits = 'round(up, log(max(attr(line type(<number>), 1), 1) + 0.5, 10), 1)'
  const rules = [
    rule(numbered, {
      '--hastlight-gutter': `calc((${digits} + 2) * 1ch)`,
      'padding-inline-start': `calc(var(--hastlight-gutter) + 0.75em + ${signs})`
    }),
    atRule(
      '@supports (order: attr(line type(<integer>)))',
      rule(numbered, {'--hastlight-gutter': `calc((max(${digits}, ${ownDigits}) + 2) * 1ch)`})
    ),
    rule(`${numbered}::before`, {
      content: 'attr(line)',
      display: 'inline-block',
      'box-sizing': 'border-box',
      'min-width': 'var(--hastlight-gutter)',
      'margin-inline-start': 'calc(-1 * var(--hastlight-gutter))',
      'padding-inline-end': '2ch',
      color: 'var(--hastlight-line-number, #888)',
      'text-align': 'end',
      'white-space': 'pre',
      'user-select': 'none'
    })
  ]
  for (let count = fewestDigits + 1; count <= mostDigits; count++) {
    rules.push(rule(`:where(code:has(> ${numbered}[line="${10 ** (count - 1)}"]))`, {'--hastlight-digits': `${count}`}))
  }
  return rules.join('')
}
