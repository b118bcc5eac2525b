import {ansiColor} from './ansi-css.ts'
import {lineTint, severities, translucent} from './fixed-colors.ts'
import {atRule, classSelector, rule} from './syntax.ts'

/** The rules for what annotations ask of lines. Each needs `code-line`, as a page may have its own `.error`. */
export function marksCss(prefix: string): string {
  const select = classSelector(prefix)
  const line = select('code-line')
  // A diff's lines have signs of their own.
  const marked = (type: string) => `${select(type)}:not(:has(${select('token', type)}:not(${select('strike')})))`
  const severe = Object.keys(severities).map((name) => select(name))
  const signed = `${line}:where(${[marked('inserted'), marked('deleted'), ...severe].join(', ')})`
  const change = (type: string, sign: string, color: string) =>
    rule(`${line}:where(${marked(type)})::after`, {...contentOf(sign, type), color: ansiColor(color)})
  const focused = `pre${select('has-focused')} ${line}:where(${select('focused')})`
  // `:has` cannot be nested, so the column of signs goes by the block's language.
  const hasSigns =
    `code:has(> ${line}:is(${severe.join(', ')})),\n` +
    `code:not([class*="language-diff" i], [class*="language-udiff" i], [class*="language-patch" i])` +
    `:has(> ${line}:is(${select('inserted')}, ${select('deleted')}))`

  return [
    rule(hasSigns, {'--hastlight-signs': '1.25em'}),
    rule(signed, {position: 'relative'}),
    rule(`${signed}::after`, {
      position: 'absolute',
      top: '0.25em',
      'inset-inline-start': '0.65em',
      'box-sizing': 'border-box',
      width: '1.1em',
      height: '1.1em',
      'font-weight': 'bold',
      'line-height': '1.1',
      'text-align': 'center',
      'user-select': 'none'
    }),
    change('inserted', '+', 'green'),
    change('deleted', '\\2212', 'red'),
    ...Object.entries(severities).flatMap(([name, {sign, color, hue}]) => [
      rule(line + select(name), {
        background: `var(--hastlight-${name}-line, ${translucent(hue, lineTint)})`,
        'box-shadow': `inset 3px 0 ${ansiColor(color)}`
      }),
      rule(`${line}${select(name)}::after`, {
        ...contentOf(sign, name),
        top: '0.3em',
        'inset-inline-start': '0.8em',
        width: '1.4em',
        height: '1.4em',
        border: '1px solid',
        'border-radius': name === 'warning' ? '3px' : '50%',
        color: ansiColor(color),
        'font-size': '0.8em',
        'line-height': 'calc(1.4em - 2px)'
      })
    ]),
    rule(`:where(${focused})`, {'box-shadow': 'inset 3px 0 var(--hastlight-line-number, #888)'}),
    atRule(
      '@media screen and (forced-colors: none)',
      rule(`pre${select('has-focused')}:not(:hover, :focus-within) ${line}:not(${select('focused')})`, {
        filter: 'blur(0.08em) saturate(0.4)'
      })
    ),
    atRule('@media (forced-colors: active)', rule(focused, {outline: '1px dashed', 'outline-offset': '-1px'})),
    rule(`pre${select('wrap')} ${line}`, {'white-space': 'pre-wrap', 'overflow-wrap': 'anywhere'})
  ].join('')
}

/** A screen reader speaks the name in place of the sign. */
function contentOf(sign: string, name: string): {content: string} {
  return {content: `"${sign}" / "(${name})"`}
}
