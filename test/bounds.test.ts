import markdownIt from 'markdown-it'
import {Marked} from 'marked'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {expect, test, vi} from 'vitest'
import {highlightBlock} from '../entries/block.ts'
import {all, createLowlight} from '../entries/lowlight.ts'
import markdownItHastlight from '../entries/markdown-it.ts'
import markedHastlight from '../entries/marked.ts'
import {Code, LiveCode} from '../entries/react.ts'
import {createDocument} from '../entries/stream.ts'
import {createCodePlugin} from '../entries/streamdown.ts'
import {tokenize} from '../entries/tokens.ts'
import {createHighlighter, highlight, toLines} from '../index.ts'
import json from '../lang/json.ts'

const dense = '1,'.repeat(2_000_000)
/** Each line opens its 16 elements again. */
const deep = (lines) => `${'`${'.repeat(16)}${'\n'.repeat(lines)}.\n`
const limit = /limit of \d+ MB/

function listening(options) {
  const onMessage = vi.fn()
  return [{...options, onMessage}, () => onMessage.mock.calls.map(([{ruleId}]) => ruleId)]
}

test.each([
  ['a tree', () => highlight(dense, 'json')],
  ['lines', () => toLines(highlight(deep(200_000), 'js'))],
  ['flat tokens', () => tokenize(dense, 'json')],
  ['lowlight', () => createLowlight(all).highlight('json', dense)],
  [
    'marks',
    () => toLines(highlight('a\n'.repeat(50_000), 'text'), {markedRanges: Array(99).fill({start: 0, end: 1e6})})
  ]
])('%s that would not fit are refused', (_, run) => {
  expect(run).toThrow(expect.objectContaining({name: 'RangeError', message: expect.stringMatching(limit)}))
})

test('a document that would not fit is refused, and works again once it does', () => {
  const code = createDocument('js')
  code.append('a\n')
  const before = code.tree
  code.append(dense)
  expect(() => code.tree).toThrow(limit)
  code.update('a\n')
  expect(code.tree).toEqual(before)
})

test('a higher maxLength raises the limit, also for what is made of its trees', () => {
  const {highlight} = createHighlighter([], {maxLength: 16_000_000})
  expect(() => toLines(highlight('\n'.repeat(4_000_000), 'text'))).toThrow('limit of 800 MB')
})

test.each(['json', 'ansi', 'nope', ''])('a block of `%s` over maxLength is one plain text', (language) => {
  const [options, rules] = listening({highlighter: createHighlighter([json], {maxLength: 3}), ignoreMissing: true})
  const [pre] = highlightBlock('1\n2\n', language, options).children
  expect(pre.children[0].children).toEqual([{type: 'text', value: '1\n2\n'}])
  expect(rules()).toEqual(['too-long'])
})

test.each([
  ['markdown-it', (text, options) => markdownIt().use(markdownItHastlight, options).render(text)],
  ['marked', (text, options) => new Marked(markedHastlight(options)).parse(text)]
])('in %s, a fence that would not fit is plain, and the next is not', (_, render) => {
  const [options, rules] = listening()
  const html = render(`~~~js\n${deep(200_000)}~~~\n\n~~~js\n1\n~~~\n`, options)
  expect(html.includes(`code-highlight">${deep(200_000)}</code>`)).toBe(true)
  expect(html.slice(-100)).toContain('token number')
  expect(rules()).toEqual(['too-long'])
})

test("a document's blocks share one limit", () => {
  const [options, rules] = listening()
  const parser = markdownIt().use(markdownItHastlight, options)
  parser.render(`~~~js\n${deep(50_000)}~~~\n`.repeat(3))
  expect(rules()).toEqual(['too-long'])
  parser.render(`~~~js\n${deep(50_000)}~~~\n`)
  expect(rules()).toEqual(['too-long'])
})

test.each([Code, LiveCode])('a component gives code that would not fit as one text', (type) => {
  const text = deep(200_000)
  const html = renderToStaticMarkup(createElement(type, {language: 'js', lineNumbers: true}, text))
  expect(html === `<pre class="language-js" tabindex="0"><code class="language-js">${text}</code></pre>`).toBe(true)
})

test('Streamdown gets code that would not fit as one token', () => {
  const {tokens} = createCodePlugin().highlight({code: dense, language: 'json'})
  expect(tokens.flat().map(({content}) => content.length)).toEqual([dense.length])
})

test('an id that is too long is not repeated', () => {
  const [options, rules] = listening({annotations: true})
  const [pre] = highlightBlock('a', `js /a/#${'x'.repeat(101)}`, options).children
  expect(pre.children[0].children[0].children[0].properties).toEqual({className: ['highlight-word']})
  expect(rules()).toEqual(['too-long'])
})

test('a block tells of its first 100 faults', () => {
  const [options, rules] = listening()
  highlightBlock('a', `js {${'x,'.repeat(500)}}`, options)
  expect(rules()).toHaveLength(100)
})
