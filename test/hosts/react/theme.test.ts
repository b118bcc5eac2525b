import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {expect, test} from 'vitest'
import {Code, LiveCode} from '../../../entries/react.ts'
import {auto, dark, light} from '../../../entries/themes.ts'
import '../../../entries/common.ts'

const render = (type, props) => renderToStaticMarkup(createElement(type, {language: 'js', ...props}, 'a = 1\n// b'))

test.each([Code, LiveCode])("a theme's colours go inline, under the style that the block is given", (type) => {
  const html = render(type, {theme: dark, style: {color: 'red'}})
  expect(html).toContain(`style="color:red;background-color:${dark.background};direction:ltr;text-align:left"`)
  expect(html).toContain(`style="color:${dark.tokens.comment.color};font-style:italic">// b`)
  expect(render(type, {theme: auto})).toContain(`light-dark(${light.tokens.number.color},${dark.tokens.number.color})`)
  expect(() => render(type, {theme: {}})).toThrow('`theme.scheme`')
})

test('both components give the same lines', () => {
  const props = {theme: dark, markedLines: [2], markedWords: ['a =']}
  expect(render(LiveCode, props)).toBe(render(Code, props))
})
