// @vitest-environment jsdom
import {act, createElement as h, StrictMode, useState} from 'react'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {createHighlighter} from '../../../core.ts'
import {Code, LiveCode} from '../../../entries/react.ts'
import javascript from '../../../lang/javascript.ts'
import markdown from '../../../lang/markdown.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const warnings = vi.spyOn(console, 'error')
afterEach(() => expect(warnings.mock.calls.splice(0)).toEqual([]))

const [none, some, more] = [[], [markdown], [markdown, javascript]].map((list) => createHighlighter(list))
const text = '# a\0\n```js\n1\0\n```\n'

describe.each([
  ['Code', Code, {}],
  ['a fence', Code, {meta: '{1} title="a"', ignoreMissing: true}],
  ['LiveCode', LiveCode, {}]
])('%s hydrates', (_, type, props) => {
  const element = (highlighter, code = text) =>
    h(StrictMode, null, h(type, {...props, language: 'md', highlighter}, code))

  test.each([
    ['the same languages', more, more],
    ['none of the languages', more, none],
    ['no embedded language', more, some],
    ['more languages', none, more]
  ])('in a browser that has %s', (_, server, browser) => {
    const box = document.createElement('div')
    box.innerHTML = renderToString(element(server))
    expect(Boolean(box.querySelector('.number'))).toBe(server === more)
    const pre = box.querySelector('pre')
    const onRecoverableError = vi.fn()
    let root = null
    act(() => {
      root = hydrateRoot(box, element(browser), {onRecoverableError})
    })
    expect(onRecoverableError).not.toHaveBeenCalled()
    expect(box.querySelector('pre')).toBe(pre)
    if (browser === more) expect(box.querySelector('.number').textContent).toBe('1')
    act(() => root.render(element(browser, 'b')))
    expect(pre.textContent).toBe('b')
  })
})

test('onMessage may set state, and is told once for a text', () => {
  function App() {
    const [count, setCount] = useState(0)
    return [count, h(Code, {key: 1, language: 'nope', onMessage: () => setCount((before) => before + 1)}, 'a')]
  }
  const box = document.createElement('div')
  act(() => createRoot(box).render(h(App)))
  expect(box.textContent).toBe('1a')
})
