// @vitest-environment jsdom
import fc from 'fast-check'
import {act, createElement as h, StrictMode, Suspense, startTransition} from 'react'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {afterEach, expect, onTestFinished, test, vi} from 'vitest'
import {Code, LiveCode} from '../../../entries/react.ts'
import {auto} from '../../../entries/themes.ts'
import {alias} from '../../../index.ts'
import {rowsOf} from '../../../src/hosts/react/line-renderer.ts'
import {createLineSource} from '../../../src/hosts/react/live-lines.ts'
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
  return {box, render, show, lines: () => [...box.querySelectorAll('[class*=code-line]')]}
}

test('an unchanged line is the same element, even after it has moved', () => {
  const source = createLineSource()
  const render = (children, shown) => rowsOf(source(readProps({children}), 'js', 'js', {}).lines, shown)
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

const fences = [
  {meta: '{2} /1/ title="a.js" showLineNumbers=3', copyButton: true, id: 'a'},
  {meta: '{x}', theme: auto, prefix: 'x-', markedRanges: [{start: 1, end: 5}]},
  {meta: '/a/#x ins={1} caption="c" wrap', annotations: true},
  {annotations: true, theme: auto},
  {language: 'src/a.css', showLineNumbers: ['css']},
  {language: 'diff-js', meta: ''},
  {language: 'ansi', meta: ''},
  {language: 'nope', meta: '', theme: auto},
  {language: 'mine', aliases: {css: 'mine'}, theme: auto},
  {language: undefined, defaultLanguage: 'python'},
  {skip: ['js'], copyButton: true}
]

test('as a fence it shows and tells what Code does, after any changes', () => {
  const pieces = ['a\n', 'b', '\n', '\r', '/*', '*/', '+1 ', '\x1B[31m', '\u202E', '// [!code focus]']
  const text = fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''))
  const property = fc.property(
    fc.array(fc.tuple(fc.array(text, {maxLength: 3}), fc.constantFrom(...fences))),
    (steps) => {
      const sides = [LiveCode, Code].map((type) => ({type, onMessage: vi.fn(), ...mount()}))
      for (const [texts, props] of steps) {
        for (const each of texts) {
          for (const {type, onMessage, show} of sides) show(h(type, live(each, {...props, onMessage}).props))
          // React leaves an empty `style` on a node that it has reused.
          for (const {box} of sides)
            for (const node of box.querySelectorAll('[style=""]')) node.removeAttribute('style')
          expect(sides[0].box).toEqual(sides[1].box)
        }
      }
      expect(sides[0].onMessage.mock.calls).toEqual(sides[1].onMessage.mock.calls)
    }
  )
  fc.assert(property, {seed: 1, numRuns: 40})
})

test.each(fences.slice(0, -1))('finished lines of a fence are not rendered again (%#)', (props) => {
  const {show, lines} = mount()
  // React gives a node new props whenever it renders its element.
  const propsOf = (node) => Object.entries(node).find(([key]) => key.startsWith('__reactProps'))[1]
  show(live('a // [!code ++]\n+b\nle', props))
  const before = lines().map(propsOf)
  show(live('a // [!code ++]\n+b\nlet\nc', props))
  expect(lines().map((line) => before.indexOf(propsOf(line)))).toEqual([0, 1, -1, -1])
})

test.each([Code, LiveCode])('the copy button works by itself', async (type) => {
  const writeText = vi.fn()
  vi.stubGlobal('navigator', {clipboard: {writeText}})
  onTestFinished(() => vi.unstubAllGlobals())
  const {box, show} = mount()
  show(h(type, {language: 'js', copyButton: true}, 'let a\nb'))
  await act(async () => box.querySelector('button').click())
  expect(writeText.mock.calls).toEqual([['let a\nb']])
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
