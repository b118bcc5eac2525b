import {toHtml} from 'hast-util-to-html'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import {highlight, highlightToHtml, toLines} from '../../entries/common.ts'
import {common, createLowlight} from '../../entries/lowlight.ts'
import {Code} from '../../entries/react.ts'
import {createCodePlugin} from '../../entries/streamdown.ts'
import {auto, inlineStyles} from '../../entries/themes.ts'

const style = 'display:inline-block;border:.3em solid red'
const held = (control) => `bidi-control" dir="ltr" style="${style}">${control}</span>`
const code = '"a\u202e" // \u2067b'

test('each control is an element inside its token', () => {
  expect(highlightToHtml('"a\u202e\u2069"', 'js')).toBe(
    `<span class="token string">"a<span class="token ${held('\u202e')}<span class="token ${held('\u2069')}"</span>`
  )
  expect(highlightToHtml(code, 'js')).toBe(toHtml(highlight(code, 'js')))
})

test.each([
  ['lines', () => toHtml(toLines(highlight(code, 'js')))],
  ['inline styles', () => toHtml(inlineStyles(highlight(code, 'js'), auto))],
  ['a block with a theme', () => toHtml(highlightBlock(code, 'js', {theme: auto}))],
  ['a block with no language', () => toHtml(highlightBlock(code))],
  ['lowlight', () => toHtml(createLowlight(common).highlight('js', code))],
  ['React', () => renderToStaticMarkup(createElement(Code, {language: 'js'}, code))]
])('so it is in %s', (_, render) => {
  for (const control of '\u202e\u2067') expect(render()).toContain(held(control))
})

test('Streamdown gets it as a token with that style', () => {
  const [tokens] = createCodePlugin().highlight({code, language: 'js'}).tokens
  expect(tokens[1]).toMatchObject({content: '\u202e', htmlStyle: {display: 'inline-block'}})
})
