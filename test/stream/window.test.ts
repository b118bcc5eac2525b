import {describe, expect, test} from 'vitest'
import {createDocument} from '../../entries/stream.ts'
import {dark} from '../../entries/themes.ts'
import {createHighlighter, highlight, toLines} from '../../index.ts'
import markdown from '../../lang/markdown.ts'
import python from '../../lang/python.ts'
import {pipeline} from '../../src/highlighter/shared.ts'
import {styleOf} from '../../src/lexer/styles.ts'
import {addToken} from '../../src/lexer/tokens.ts'
import {layoutOf} from '../../src/render/lines/layout.ts'
import {WindowedDocument} from '../../src/stream/document.ts'
import {elementView} from '../../src/stream/element-view.ts'
import {blockLookOf, stylesOf} from '../../src/themes/inline.ts'
import {paletteOf} from '../../src/themes/palette.ts'
import {readCases} from '../support/cases.ts'
import {textOf} from '../support/plain-hast.ts'
import {createRandom, splices} from '../support/random.ts'
import {stepsIn} from './support.ts'

const statements = (count) => Array.from({length: count}, (_, index) => `let a${index} = ${index}\n`).join('')
const long = statements(20_000)
const stepsPerLine = stepsIn(() => highlight(statements(1), 'js'))

/** About how many statements are lexed. */
const linesLexed = (run) => stepsIn(run) / stepsPerLine

function open(text, language = 'js', options = {}) {
  const code = createDocument(language, options)
  code.update(text)
  return code
}

const originsOf = (lines, old) => lines.map((line) => old.indexOf(line))

describe('a window anywhere equals those lines of the whole, after any changes', () => {
  const awkward = ['\r', '\n', '\r\n', '😀', '\ufeff', '\\\n', '/*', '*/', '`', '"""', '\n```js\n', '<script>', '']
  const decorated = {
    lineNumbers: 0,
    markedLines: [2, [40, 300]],
    markedWords: ['a', '("'],
    markedRanges: [
      {start: 30, end: 5000},
      {start: 4000, end: 4100, className: 'b'}
    ]
  }

  function check(name, seed, create, linesOfWhole) {
    const random = createRandom(`${name} ${seed}`)
    const pick = (list) => list[random(list.length)]
    const cases = readCases(name).map(({expected}) => expected.text)
    const pieces = splices(cases, name, 40)
    const ending = ['\n', '\r\n', '\r'][seed % 3]
    function sample(length) {
      let text = ''
      while (text.length < length) text += `${pick(random(20) ? cases : pieces)}\n`.replaceAll('\n', ending)
      return text
    }

    let text = sample(12_000)
    const code = create()
    code.append(text)
    function change() {
      const kind = random(5)
      // Pages meet at the start of a line.
      const start = kind === 0 ? text.length : pick([random(text.length + 1), text.indexOf(ending, random(9000)) + 1])
      const end = Math.min(text.length, start + pick([0, 0, 1, 2, random(40), random(5000)]))
      const value = random(6) ? pick([pick(awkward), pick(pieces)]) : sample(random(5000))
      text = text.slice(0, start) + value + text.slice(end)
      if (kind === 0) code.append(value)
      else if (kind < 3) code.update(text)
      else code.edit(start, end, value)
    }

    for (let round = 0, top = 0; round < 25; round++) {
      for (let count = random(3); count >= 0; count--) change()
      const whole = linesOfWhole(text)
      expect(code.lineCount).toBe(whole.length)
      for (let count = random(3); count >= 0; count--) {
        top = pick([top, top + 7, random(whole.length + 1), Math.max(0, whole.length - 20)])
        const end = top + random(60)
        const [actual, expected] = [code.lines(top, end), whole.slice(top, end)]
        // Comparing strings first is much quicker.
        if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toEqual(expected)
      }
      if (random(8) === 0) expect(JSON.stringify(code.tree.children) === JSON.stringify(whole)).toBe(true)
    }
  }

  const names = ['javascript', 'markdown', 'markup', 'php', 'python', 'bash', 'ruby', 'yaml']

  test.each(names)('%s', (name) => {
    for (let seed = 0; seed < 4; seed++) {
      const options = seed % 2 ? decorated : {}
      const linesOfWhole = (text) => toLines(highlight(text, name), options).children
      check(name, seed, () => createDocument(name, options), linesOfWhole)
    }
  })

  test("with a theme's styles", () => {
    const paint = (tokens) => stylesOf(tokens, blockLookOf(paletteOf(dark), 'markdown'))
    const view = elementView(layoutOf(decorated), pipeline.classes, paint)
    const create = () => new WindowedDocument(pipeline, 'markdown', view)
    check('markdown', 1, create, (text) => {
      const fresh = create()
      fresh.append(text)
      return fresh.tree.children
    })
  })

  test('a CR and an LF that an edit joins or parts, wherever pages meet', () => {
    const line = `${'a'.repeat(3000)}\r`
    const code = open(line.repeat(4), 'text')
    for (let count = 4; count > 0; count--) code.edit(count * line.length, count * line.length, '\n')
    expect(code.lines().map(textOf)).toEqual(Array(4).fill(`${line}\n`))
    code.edit(line.length, line.length, 'b')
    expect(code.lines(0, 2).map(textOf)).toEqual([line, 'b\n'])
    expect(code.lineCount).toBe(5)
  })
})

describe('what is lexed', () => {
  test('nothing to count lines, and only the first window to show it', () => {
    const code = open(long)
    expect(linesLexed(() => expect(code.lineCount).toBe(20_000))).toBe(0)
    expect(linesLexed(() => code.lines(0, 50))).toBe(50)
  })

  test('all the text for the first jump, and little for any later one', () => {
    const code = open(long)
    expect(linesLexed(() => code.lines(19_950))).toBe(20_000)
    expect(linesLexed(() => code.lines(9000, 9050))).toBeLessThan(300)
  })

  test.each([
    ['edit', (code, at) => code.edit(at, at, 'x')],
    ['update', (code, at) => code.update(`${long.slice(0, at)}x${long.slice(at)}`)]
  ])('little after an %s, in the window or far above it', (_, change) => {
    for (const name of ['a19970', 'a5', 'a9000']) {
      const code = open(long)
      code.lines(19_950)
      change(code, long.indexOf(name))
      expect(linesLexed(() => code.lines(19_950))).toBeLessThan(600)
    }
  })

  test('not a minified line above the edit', () => {
    const text = `${statements(5000).replaceAll('\n', ';')}\n${statements(50)}`
    const code = open(text)
    code.lines(1)
    code.update(`${text.slice(0, -2)}\n`)
    expect(linesLexed(() => code.lines(1))).toBeLessThan(2)
  })

  test('only as far as the window after an edit that changes all the rest', () => {
    const code = open(long)
    code.lines(19_950)
    code.edit(0, 0, '`${')
    expect(linesLexed(() => code.lines(0, 50))).toBeLessThan(52)
    code.edit(0, 3, '')
    expect(linesLexed(() => code.lines(19_950))).toBeLessThan(600)
  })
})

describe('which objects stay the same', () => {
  test('lines that stay in view, or come back, though others have the same text', () => {
    const code = open('a\n'.repeat(9))
    const first = code.lines(2, 5)
    expect(originsOf(code.lines(3, 7), first)).toEqual([1, 2, -1, -1])
    expect(originsOf(code.lines(0, 4), first)).toEqual([-1, -1, 0, 1])
    expect(new Set([0, 3, 6].flatMap((top) => code.lines(top, top + 3))).size).toBe(9)
  })

  test('lines that an edit leaves alone or moves', () => {
    const code = open('a\nb\nc\n')
    const first = code.lines(0, 50)
    code.edit(2, 3, 'x\ny')
    expect(originsOf(code.lines(0, 50), first)).toEqual([0, -1, -1, 2])
    code.edit(0, 6, '')
    expect(originsOf(code.lines(0, 50), first)).toEqual([2])
  })

  test('not those that were scrolled past long ago, which are let go', () => {
    const code = open(long)
    const [first] = code.lines(0, 1)
    for (let top = 1; top < 20_000; top += 500) code.lines(top, top + 500)
    expect(code.lines(0, 1)[0]).not.toBe(first)
  })

  test('the tree, if an edit changes nothing', () => {
    const code = open('a\nb')
    const {tree} = code
    code.edit(1, 1, '')
    code.edit(2, 3, 'b')
    expect(code.tree).toBe(tree)
  })
})

test('a window may be empty, or reach past the text', () => {
  const {lines, edit} = open('a\nb\n')
  expect([lines(1, 1), lines(2, 1), lines(2, 9), lines(-5, -1)]).toEqual([[], [], [], []])
  expect(lines(-5, Number.MAX_SAFE_INTEGER).map(textOf)).toEqual(['a\n', 'b\n'])
  edit(0, 4, '')
  expect(lines()).toEqual([])
  edit(0, 0, 'c')
  expect(lines().map(textOf)).toEqual(['c'])
})

test('a guest that is registered later colours a window far into it', () => {
  const highlighter = createHighlighter([markdown])
  const text = `\`\`\`py\n"""\n${'pass\n'.repeat(2000)}`
  const code = open(text, 'md', {highlighter})
  const before = code.lines(1990)
  highlighter.register(python)
  expect(code.lines(1990)).toEqual(toLines(highlighter.highlight(text, 'md')).children.slice(1990))
  expect(code.lines(1990)).not.toEqual(before)
})

test('a language that needs the whole text gets it', () => {
  const tokenize = (text) => text.endsWith('!') && addToken(styleOf('string'), 2, text.length)
  const highlighter = createHighlighter([{name: 'whole', displayName: 'whole', aliases: [], tokenize}])
  const code = open('a\nb\nc', 'whole', {highlighter})
  code.edit(5, 5, '!')
  expect(code.lines(1, 2)).toEqual([toLines(highlighter.highlight('a\nb\nc!', 'whole')).children[1]])
})

test('a window that would not fit is refused, and others still work', () => {
  const code = open('\n'.repeat(2_000_000), 'text')
  expect(() => code.lines()).toThrow(/limit of \d+ MB/)
  expect(code.lines(1_999_999).map(textOf)).toEqual(['\n'])
})

test('bad input is named, and changes nothing', () => {
  const code = open('abc\nab', 'text', {highlighter: createHighlighter([], {maxLength: 3})})
  expect(() => code.lines(0.5, 2)).toThrow('Expected `integer` for `start`, got `0.5`')
  expect(() => code.lines(0, Number.NaN)).toThrow('Expected `integer` for `end`')
  expect(() => code.edit(0, 1)).toThrow('Expected `string` for `value`')
  expect(() => code.edit(2, 1, '')).toThrow(RangeError)
  expect(() => code.edit(-1, 1, '')).toThrow(RangeError)
  expect(() => code.edit(0, 7, '')).toThrow("from 0 to the text's length 6, got 0 and 7")
  expect(() => code.edit(3, 4, '')).toThrow('`maxLength` of 3')
  code.edit(6, 6, 'c')
  expect(() => code.append('d')).toThrow('`maxLength` of 3')
  expect(code.lines().map(textOf)).toEqual(['abc\n', 'abc'])
  expect(code.lines()).toEqual(code.tree.children)
})
