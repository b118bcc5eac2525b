import {atRule, classSelector, rule} from './syntax.ts'

/** The selector of the copy button. A page may have a `.copy-button` of its own elsewhere. */
export function buttonSelector(prefix: string): string {
  const select = classSelector(prefix)
  return `${select('code-block')} > pre ~ ${select('copy-button')}`
}

/** The rules for what stands around a block: its title, caption and copy button. */
export function frameCss(prefix: string): string {
  const select = classSelector(prefix)
  const [title, caption] = [select('rehype-code-title'), select('rehype-code-caption')]
  const frame = `${select('code-block')}:has(> pre ~ ${select('copy-button')})`
  const button = buttonSelector(prefix)

  return [
    rule(title, {
      'margin-top': '1em',
      padding: '0.6em 1em',
      'border-bottom': '1px solid #8884',
      'border-radius': '6px 6px 0 0',
      background: '#8882',
      font: '600 0.875em/1.4 ui-monospace, Menlo, Consolas, monospace',
      'overflow-wrap': 'anywhere',
      // A title's own letters give its direction, so a path reads as it does in the code.
      'unicode-bidi': 'plaintext',
      'text-align': 'start'
    }),
    // `:not(:root)` only adds weight, against a theme's margins and corners.
    rule(`${title} + pre:not(:root)`, {
      'margin-top': '0',
      'border-top-left-radius': '0',
      'border-top-right-radius': '0'
    }),
    rule(caption, {
      'margin-bottom': '1em',
      padding: '0.5em 1em',
      'border-top': '1px solid #8884',
      'border-radius': '0 0 6px 6px',
      background: '#8882',
      'font-size': '0.875em',
      'overflow-wrap': 'anywhere'
    }),
    rule(`pre:not(:root):has(+ ${caption})`, {
      'margin-bottom': '0',
      'border-bottom-left-radius': '0',
      'border-bottom-right-radius': '0'
    }),
    rule(frame, {position: 'relative', 'margin-block': '1em'}),
    rule(`${frame} > :is(pre, ${title}, ${caption})`, {'margin-block': '0'}),
    // Text can always be brought out from under the button.
    rule(`${frame} > ${title},\n${frame} > pre:first-child ${select('code-line')}:first-child`, {
      'padding-right': '5.5em'
    }),
    rule(button, {
      position: 'absolute',
      top: '0.45em',
      right: '0.5em',
      'min-width': '4.75em',
      'min-height': '24px',
      padding: '0 0.6em',
      border: '1px solid #8886',
      'border-radius': '5px',
      color: 'CanvasText',
      background: 'Canvas',
      font: '500 0.75em/2 system-ui, sans-serif',
      cursor: 'pointer',
      'user-select': 'none'
    }),
    rule(`${button}:is(:hover, [data-state])`, {'border-color': 'currentColor'}),
    atRule('@media print', rule(button, {display: 'none'}))
  ].join('')
}
