// @vitest-environment jsdom
import fc from 'fast-check'
import {act, createElement as h, StrictMode, Suspense, startTransition} from 'react'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {afterEach, expect, test, vi} from 'vitest'
import {Code, LiveCode} from '../../../entries/react.ts'
import {alias} from '../../../index.ts'
import {createLineRenderer} from '../../../src/hosts/react/line-renderer.ts'
import {readProps} from '../../../src/hosts/react/props.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const warnings = vi.spyOn(console, 'error')
afterEach(() => expect(warnings.mock.calls.splice(0)).toEqual([]))

const live = (text, props) => h(LiveCode, {language: 'js', markedWords: ['b'], ...props}, text)

function mount() {
  const box = document.createElement('div')
  const root = createRoot(box)
  const render = (...children) => root.render(h(StrictMode, null, h(Suspense, null, ...children)))
  const show = (...children) => act(() => render(...children))
  return {box, render, show, lines: () => [...box.querySelectorAll('.code-line')]}
}

test('an unchanged line is the same element, even after it has moved', () => {
  const render = createLineRenderer(readProps({language: 'js'}))
  const before = render('a\nb\nc', [])
  expect(render('top\na\nb\ncd', before).map((row) => before.indexOf(row))).toEqual([-1, 0, 1, -1])
})

test('an append touches only the last line, whose DOM node stays', () => {
  const {box, show, lines} = mount()
  show(live('a\nb\nle'))
  const before = lines()
  const observer = new MutationObserver(() => {})
  observer.observe(box, {subtree: true, childList: true, characterData: true, attributes: true})
  show(live('a\nb\nlet'))
  expect(new Set(observer.takeRecords().map(({target}) => before[2].contains(target)))).toEqual(new Set([true]))
  expect(lines().map((line) => before.indexOf(line))).toEqual([0, 1, 2])
})

test('lines keep their DOM nodes when they get other numbers', () => {
  const {show, lines} = mount()
  show(live('a\nb\n', {lineNumbers: true}))
  const before = lines()
  show(live('top\na\nb\n', {lineNumbers: true}))
  expect(lines().map((line) => `${before.indexOf(line)}:${line.getAttribute('line')}`)).toEqual(['-1:1', '0:2', '1:3'])
})

test('it shows what Code shows after any changes of text and props', () => {
  const text = fc.array(fc.constantFrom('a\n', 'b', '\n', '\r', '/*', '*/', '`', '1 ')).map((list) => list.join(''))
  const props = fc.constantFrom({}, {}, {}, {lineNumbers: true}, {markedLines: [2]}, {language: 'css'})
  const property = fc.property(fc.array(fc.tuple(text, props)), (steps) => {
    const [actual, expected] = [mount(), mount()]
    for (const step of steps) {
      actual.show(live(...step))
      expected.show(h(Code, live(...step).props))
      expect(actual.box.innerHTML).toBe(expected.box.innerHTML)
    }
  })
  fc.assert(property, {seed: 1, numRuns: 40})
})

test('a render that React drops leaves no trace', async () => {
  const {box, render, show, lines} = mount()
  const Waiting = vi.fn(() => {
    throw new Promise(() => {})
  })
  show(live('a\n1'), null)
  const before = lines()
  await act(async () => startTransition(() => render(live('/*'), h(Waiting))))
  expect(Waiting).toHaveBeenCalled()
  expect(box.textContent).toBe('a\n1')
  show(live('a\n12'), null)
  expect(box.textContent).toBe('a\n12')
  expect(box.querySelector('.number').textContent).toBe('12')
  expect(lines().map((line) => before.indexOf(line))).toEqual([0, 1])
})

test('a language that is registered later shows at the next render', () => {
  const {box, show} = mount()
  show(live('1', {language: 'later'}))
  expect(box.querySelector('.number')).toBe(null)
  alias('js', 'later')
  show(live('1', {language: 'later'}))
  expect(box.querySelector('.number').textContent).toBe('1')
})

test.each(['', '\nlet b = `\n`\n', 'a\r\n/* b\r\n*/\r'])('%j hydrates cleanly', (text) => {
  for (const element of [live(text, {lineNumbers: 3}), h(Code, {language: 'js'}, text)]) {
    const box = document.createElement('div')
    box.innerHTML = renderToString(element)
    const pre = box.firstChild
    const onRecoverableError = vi.fn()
    act(() => void hydrateRoot(box, h(StrictMode, null, element), {onRecoverableError}))
    expect(onRecoverableError).not.toHaveBeenCalled()
    expect(box.firstChild).toBe(pre)
  }
})
