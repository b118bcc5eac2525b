// @vitest-environment jsdom
import {act, createElement as h, StrictMode} from 'react'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {createHighlighter} from '../../../core.ts'
import {guessLanguage} from '../../../entries/guess.ts'
import {loadFor} from '../../../entries/lazy.ts'
import {Code, LiveCode} from '../../../entries/react.ts'
import css from '../../../lang/css.ts'
import javascript from '../../../lang/javascript.ts'
import {PAUSE} from '../../../src/detect/sure-guess.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const warnings = vi.spyOn(console, 'error')
beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => {
  vi.useRealTimers()
  expect(warnings.mock.calls.splice(0)).toEqual([])
})

function mount(type, common) {
  const box = document.createElement('div')
  const root = createRoot(box)
  const show = (text, props) => act(async () => root.render(h(StrictMode, null, h(type, {...common, ...props}, text))))
  const language = () => /language-(\S+)/.exec(box.querySelector('pre').className)?.[1]
  return {box, show, language}
}

/** A `load` whose imports end when `arrive` is called. */
function createLoad(highlighter) {
  const waiting = []
  const load = vi.fn((_, name) =>
    new Promise((resolve) => waiting.push(resolve)).then(() => {
      const language = {css, javascript}[name]
      if (language) highlighter.register(language)
    })
  )
  return {load, arrive: () => act(async () => waiting.splice(0).map((resolve) => resolve()))}
}

const pause = () => act(() => vi.advanceTimersByTimeAsync(PAUSE))

describe.each([
  ['Code', Code, 'def first(self):\n    return self.books[0]\n', 'python', 'go'],
  ['LiveCode', LiveCode, 'fn main() {\n    let mut a = Vec::new();\n}\n', 'rust', 'ruby']
])('%s', (_, type, code, guessed, embedded) => {
  test('loads what is guessed, named and embedded', async () => {
    const load = vi.fn(loadFor)
    const onMessage = vi.fn()
    const {box, show: begin, language} = mount(type, {load})
    async function show(text, props) {
      await begin(text, props)
      await act(() => Promise.all(load.mock.results.map(({value}) => value)))
    }
    await show(code, {guess: guessLanguage, onMessage})
    expect([language(), Boolean(box.querySelector('.keyword'))]).toEqual([guessed, true])
    await show('# a\n', {language: 'md'})
    await show(`# a\n~~~${embedded}\n1`, {language: 'md'})
    expect(box.querySelector(`.language-${embedded} .number`).textContent).toBe('1')
    expect(onMessage).not.toHaveBeenCalled()
  })

  test('loads nothing for a name that has no code yet, or that is skipped', async () => {
    const [load, onMessage] = [vi.fn(), vi.fn()]
    const {show} = mount(type, {load, onMessage, skip: ['mermaid']})
    for (const language of ['j', 'java', 'javas']) await show('', {language})
    await show('a', {language: 'mermaid'})
    expect([load.mock.calls, onMessage.mock.calls]).toEqual([[], []])
  })

  test('calls a language unknown only once loading has ended', async () => {
    const {load, arrive} = createLoad()
    const onMessage = vi.fn()
    await mount(type, {load, onMessage, language: 'nope'}).show('a')
    expect(onMessage).not.toHaveBeenCalled()
    await arrive()
    expect(onMessage.mock.calls).toEqual([[expect.objectContaining({ruleId: 'unknown-language'})]])
  })

  test('tells of a failed import, and tries again only when the text pauses', async () => {
    const highlighter = createHighlighter()
    const [load, onMessage] = [vi.fn(() => Promise.reject(new Error('Offline'))), vi.fn()]
    const {box, show} = mount(type, {highlighter, load, onMessage, language: 'js'})
    await show('1')
    expect(onMessage.mock.calls).toEqual([[expect.objectContaining({ruleId: 'load-failed', language: 'js'})]])
    load.mockReset().mockImplementation(async () => highlighter.register(javascript))
    for (const text of ['12', '123']) await show(text)
    expect([box.textContent, load.mock.calls]).toEqual(['123', []])
    await pause()
    expect(box.querySelector('.number').textContent).toBe('123')
  })

  test("keeps a server's colours until the browser has its own", async () => {
    const highlighter = createHighlighter()
    const {load, arrive} = createLoad(highlighter)
    const element = (each) => h(type, {highlighter: each, language: 'javascript', load}, '1')
    const box = document.createElement('div')
    box.innerHTML = renderToString(element(createHighlighter([javascript])))
    const served = box.querySelector('.number')
    await act(async () => void hydrateRoot(box, element(highlighter)))
    expect(box.contains(served)).toBe(true)
    await arrive()
    expect([box.contains(served), box.querySelector('.number').textContent]).toEqual([false, '1'])
  })

  test('names a `load` that is no function', () => {
    expect(() => renderToString(h(type, {load: true}, 'a'))).toThrow('give `loadFor`')
  })
})

describe('a guess on growing text', () => {
  const start = 'a text that is long enough 1'
  const answers = {a: ['javascript', 0.9], b: ['css', 0.6], c: ['css', 0.9], d: ['css', 0.2]}
  const guess = (text) => [answers[text.at(-1)]].map(([language, confidence]) => ({language, confidence}))

  test("holds until the text pauses, and is then the whole text's", async () => {
    const {show, language} = mount(LiveCode, {guess, highlighter: createHighlighter([css, javascript])})
    for (const end of ['a', 'ad', 'adb', 'adb']) {
      await show(`${start} ${end}`)
      expect(language()).toBe('javascript')
    }
    await pause()
    expect(language()).toBe('css')
    await show(`${start} adbd`)
    expect(language()).toBe('css')
    await show('d')
    expect(language()).toBe(undefined)
  })

  test('keeps its colours while a better one loads', async () => {
    const highlighter = createHighlighter([javascript])
    const {load, arrive} = createLoad(highlighter)
    const {box, show, language} = mount(LiveCode, {guess, highlighter, load})
    for (const end of ['a', 'ac', 'acd']) {
      await show(`${start} ${end}`)
      expect([language(), box.querySelector('.number').textContent]).toEqual(['javascript', '1'])
    }
    await arrive()
    expect(language()).toBe('css')
  })
})
