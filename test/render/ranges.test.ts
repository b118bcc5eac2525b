import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {describe, expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import {highlight, toAnsi, toLines} from '../../entries/common.ts'
import {Code, LiveCode} from '../../entries/react.ts'
import {createDocument, createHighlightStream} from '../../entries/stream.ts'
import {collect} from '../stream/support.ts'

const show = (node) => node.value ?? `[${node.properties.className.at(-1)} ${node.children.map(show).join('')}]`
const range = ([start, end, className]) => ({start, end, className})
const lines = (code, ranges, language = 'text') =>
  toLines(highlight(code, language), {markedRanges: ranges.map(range)}).children.map((line) =>
    line.children.map(show).join('')
  )

test.each([
  [
    'is one element on each line',
    'ab\n\ncd',
    [[1, 5]],
    ['a[highlight-word b\n]', '[highlight-word \n]', '[highlight-word c]d']
  ],
  [
    'nests',
    'abcd',
    [
      [1, 2, 'x'],
      [0, 3, 'y']
    ],
    ['[y a[x b]c]d']
  ],
  [
    'is split where it leaves another',
    'abcd',
    [
      [0, 2, 'x'],
      [1, 4, 'y']
    ],
    ['[x a[y b]][y cd]']
  ],
  [
    'does not join its neighbour',
    'ab',
    [
      [0, 1, 'x'],
      [1, 2, 'x']
    ],
    ['[x a][x b]']
  ],
  [
    'may be empty or run past the end',
    'ab',
    [
      [1, 1],
      [5, 6],
      [1, Infinity, 'x']
    ],
    ['a[x b]']
  ],
  ['cuts no surrogate pair and no CRLF', '😀a\r\nb', [[1, 4, 'x']], ['[x 😀a\r\n]', 'b']]
])('a range %s', (_, code, ranges, expected) => {
  expect(lines(code, ranges)).toEqual(expected)
})

test('a range splits the tokens that it covers in part', () => {
  expect(lines('"ab" + 12', [[2, 8, 'x']], 'js')).toEqual([
    '[string "a][x [string b"] [operator +] [number 1]][number 2]'
  ])
})

test('ranges nest at most 100 deep', () => {
  expect(lines('a', Array(5000).fill([0, 1, 'x']))).toEqual([`${'[x '.repeat(100)}a${']'.repeat(100)}`])
})

test.each([[null], [{start: 2, end: 1}], [{start: -1, end: 1}], [{start: 0}], [{start: 0, end: 1, className: 1}]])(
  '%j is named as a bad range',
  (bad) => {
    expect(() => toLines(highlight('a', 'js'), {markedRanges: [bad]})).toThrow('`markedRanges[0]`')
    expect(() => highlightBlock('a', 'js', {markedRanges: [bad]})).toThrow('`markedRanges[0]`')
  }
)

function classesByCharacter(node, outer = []) {
  if (node.type === 'text') return node.value.split('').map(() => outer)
  return node.children.flatMap((child) => classesByCharacter(child, [...outer, ...(node.properties?.className ?? [])]))
}

const code = fc.string({unit: fc.constantFrom('\n', '/*', '*/', '`', '${', '}', 'a', '1', ' '), maxLength: 20})
const ranges = fc
  .array(fc.tuple(fc.nat(25), fc.nat(10)), {maxLength: 5})
  .map((list) => list.map(([start, length], index) => range([start, start + length, `r${index}`])))

test('each character keeps its tokens, and is in just the ranges that have it', () => {
  const property = fc.property(code, ranges, (text, markedRanges) => {
    const plain = classesByCharacter(toLines(highlight(text, 'js')))
    const expected = plain.map((classes, at) => {
      const own = markedRanges.filter(({start, end}) => start <= at && at < end).map(({className}) => className)
      return [...classes, ...own].sort()
    })
    const marked = classesByCharacter(toLines(highlight(text, 'js'), {markedRanges}))
    expect(marked.map((classes) => classes.toSorted())).toEqual(expected)
  })
  fc.assert(property, {seed: 1, numRuns: 300})
})

test('a document that is edited, a stream, a block and React give the lines of toLines', async () => {
  const property = fc.asyncProperty(code, code, ranges, async (first, second, markedRanges) => {
    const text = first + second
    const {children} = toLines(highlight(text, 'js'), {markedRanges})
    const document = createDocument('js', {markedRanges})
    document.update(second)
    expect(document.tree).toEqual(toLines(highlight(second, 'js'), {markedRanges}))
    document.update(text)
    expect(document.tree.children).toEqual(children)
    expect(await collect([first, second], createHighlightStream('js', {markedRanges}))).toEqual(children)
    expect(highlightBlock(text, 'js', {markedRanges}).children[0].children[0].children).toEqual(children)
    for (const [type, props] of [[Code], [Code, {meta: ''}], [LiveCode]]) {
      const html = renderToStaticMarkup(createElement(type, {language: 'js', markedRanges, ...props}, text))
      expect(html).toContain(`${toHtml(children)}</code>`)
    }
  })
  await fc.assert(property, {seed: 1, numRuns: 100})
})

test.each([
  ['annotations', '// [!code ++]\nab', 'js'],
  ['escape sequences', '\x1b[31m\x1b[0mab', 'ansi']
])("a block's offsets count the %s that it takes out", (_, text, language) => {
  const markedRanges = [range([text.length - 1, text.length, 'x'])]
  expect(toHtml(highlightBlock(text, language, {annotations: true, markedRanges}))).toContain(
    'a<span class="x">b</span>'
  )
})

describe('in a terminal', () => {
  const ansi = (text, options) => toAnsi(highlight(text, 'js'), {colorDepth: 4, ...options}).replaceAll('\x1b', '␛')

  test('lines have numbers', () => {
    expect(ansi('a\n\nb\n', {lineNumbers: 9, colorDepth: 1})).toBe('     9  a\n    10  \n    11  b\n')
  })

  test('a marked line has a band', () => {
    expect(ansi('a\nb', {markedLines: [2]})).toBe('a\n␛[100;97m␛[0K␛[0m␛[100;97mb␛[0m')
  })

  test('marked words and ranges are inverse, and each line stands alone', () => {
    expect(ansi('let a', {markedWords: ['e']})).toBe('␛[35ml␛[0m␛[35m␛[7me␛[0m␛[35mt␛[0m a')
    expect(ansi('ab\ncd', {markedRanges: [range([1, 4])]})).toBe('a␛[7mb␛[0m\n␛[7mc␛[0md')
    expect(ansi('ab', {markedWords: ['a'], markedLines: [1], colorDepth: 1})).toBe('ab')
  })
})
