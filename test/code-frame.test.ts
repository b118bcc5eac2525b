import {stripVTControlCharacters as strip} from 'node:util'
import {codeFrameColumns} from '@babel/code-frame'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {codeFrame} from '../entries/code-frame.ts'
import {highlight, toAnsi} from '../index.ts'

const at = (line, column, endLine, endColumn) => ({
  start: {line, column},
  end: endLine && {line: endLine, column: endColumn}
})
const plain = (text, location, options) => codeFrame(text, 'js', location, {colorDepth: 1, ...options}).split('\n')
const twelveLines = 'a = 1\n\n\tbb = 2\n\ncc\n6\n7\n8\n9\n10\n11\n'

describe('the layout', () => {
  test.each(
    [
      [1, 3],
      [1, 3, 1, 5],
      [1, 3, 1, 3],
      [1, 30],
      [2, 1],
      [3, 2, 3, 4],
      [6, 1],
      [7, 1],
      [12, 1],
      [3],
      [3, undefined, 5]
    ].map((place) => [place])
  )("is Babel's at %j", (place) => {
    for (const options of [{}, {message: 'm'}, {message: 'm', linesAbove: 0, linesBelow: 1}]) {
      expect(plain(twelveLines, at(...place), options).join('\n')).toBe(
        codeFrameColumns(twelveLines, at(...place), options)
      )
    }
  })

  test('marks each line of a range, up to the character before `end`', () => {
    expect(plain('f(a, {\n  b\n\n})', at(1, 6, 4, 2), {message: 'm'})).toEqual([
      '> 1 | f(a, {',
      '    |      ^',
      '> 2 |   b',
      '    | ^^^',
      '> 3 |',
      '    | ^',
      '> 4 | })',
      '    | ^ m'
    ])
  })

  test('does not mark the line at whose start a range ends', () => {
    expect(plain('ab\nc', at(1, 1, 2, 1), {message: 'm'})).toEqual(['> 1 | ab', '    | ^^ m', '  2 | c'])
  })

  test('puts a place past the end at the end', () => {
    expect(plain('a\nbc', at(9, 1), {message: 'm'})).toEqual(['  1 | a', '> 2 | bc', '    |   ^ m'])
    expect(plain('a\nbc', at(2, 2, 9, 1))).toEqual(['  1 | a', '> 2 | bc', '    |  ^'])
    expect(plain('ab', at(1, 1, 1, Infinity), {linesAbove: Infinity, linesBelow: Infinity})).toEqual([
      '> 1 | ab',
      '    | ^^'
    ])
    expect(plain('', at(3, 3))).toEqual(['> 1 |', '    | ^'])
  })

  test('keeps a message of several lines behind the gutter', () => {
    expect(plain('ab', at(1, 2), {message: 'x\r\ny'})).toEqual(['> 1 | ab', '    |  ^ x', '    |    y'])
  })

  test.each(['\r\n', '\r'])('is the same with a BOM and %j', (ending) => {
    for (const location of [at(1, 3), at(1, 99), at(1, 2, 5, 2), at(99, 1)]) {
      const saved = `\uFEFF${twelveLines.replaceAll('\n', ending)}`
      expect(codeFrame(saved, 'js', location)).toBe(codeFrame(twelveLines, 'js', location))
    }
  })
})

describe('the carets', () => {
  test.each([
    ['日本', 4],
    ['ｱ', 1],
    ['😀', 2],
    ['👍🏽', 2],
    ['👨‍👩‍👧‍👦', 2],
    ['🏳️‍🌈', 2],
    ['🇩🇪🇫🇷', 4],
    ['❤️', 2],
    ['©', 1],
    ['1️⃣', 2],
    ['e\u0301', 1],
    ['\u1112\u1161\u11AB', 2],
    ['𝒳', 1],
    ['𠮷', 2],
    ['a\u200B', 1],
    ['\ud83d', 1],
    ['\x1b', 1],
    ['\x9b', 4],
    ['\u202E', 6]
  ])('give %j %i cells', (text, width) => {
    expect(plain(`${text}x`, at(1, text.length + 1))[1]).toBe(`    | ${' '.repeat(width)}^`)
    expect(plain(`x${text}x`, at(1, 2, 1, text.length + 2))[1]).toBe(`    |  ${'^'.repeat(width)}`)
  })

  test('split no character, and point at one that takes no room', () => {
    expect(plain('a😀b', at(1, 3))[1]).toBe('    |  ^')
    expect(plain('a👨‍👩‍👧b', at(1, 5, 1, 6))[1]).toBe('    |  ^^')
    expect(plain('a\u200Bb', at(1, 2, 1, 3))[1]).toBe('    |  ^')
  })

  test('repeat the tabs before them, and turn those above them into spaces', () => {
    expect(plain('\t日\tb', at(1, 4))).toEqual(['> 1 | \t日\tb', '    | \t  \t^'])
    expect(plain('\ta\tb', at(1, 2, 1, 5))).toEqual(['> 1 |   a       b', '    |   ^^^^^^^^^'])
  })
})

describe('a minified line', () => {
  const filler = 'a=1;'.repeat(50_000)

  test('is cut to a window around the place', () => {
    const [above, code, carets] = plain(`${filler}\n${filler}BAD${filler}`, at(2, 200_001, 2, 200_004))
    expect(above).toBe(`  1 | ${filler.slice(0, 70)}…`)
    expect(code).toBe(`> 2 | …${filler.slice(-30)}BAD${filler.slice(0, 37)}…`)
    expect(carets).toBe(`    | ${' '.repeat(31)}^^^`)
  })

  test('fills its window at either end, and cuts the carets too', () => {
    expect(plain(filler, at(1, 1, 1, 9999))).toEqual([`> 1 | ${filler.slice(0, 70)}…`, `    | ${'^'.repeat(70)}`])
    expect(plain(filler, at(2, 1))).toEqual([`> 1 | …${filler.slice(-70)}`, `    | ${' '.repeat(71)}^`])
  })

  test('is measured in cells', () => {
    expect(plain('😀'.repeat(999), at(1, 1002))).toEqual([`> 1 | …${'😀'.repeat(35)}…`, `    | ${' '.repeat(31)}^`])
    expect(plain('\u0301'.repeat(99_999), at(1, 50_000))[0].length).toBeLessThan(2100)
  })

  test('has the colours of the whole line', () => {
    const frame = codeFrame(`"${filler}"`, 'js', at(1, 100_002), {theme: {tokens: {string: {color: 'green'}}}})
    expect(frame).toContain(`…\x1b[32m${filler.slice(2, 72)}\x1b[0m…`)
  })
})

describe('the colours', () => {
  test('of the gutter, the carets and the message', () => {
    const theme = {lineNumber: 'gray', tokens: {keyword: {color: 'blue'}}}
    expect(codeFrame('let a', 'js', at(1, 5), {theme, message: 'm'}).replace(/\x1b\[([\d;]+)m/g, '{$1}')).toBe(
      '{1;31}>{0}{90} 1 |{0} {34}let{0} a\n {90}   |{0}     {1;31}^{0} {1;31}m{0}'
    )
  })

  test.each([
    ['js', '/*\nlet a\nlet b\n*/ c = `\nif ${1 +\n2} x\n`\nlet d'],
    ['html', '<script>\nlet a = `\n<b>\n`\n</script>\n<b\nid="c">'],
    ['ruby', 'a = <<~X\n  if b\nX\nif c']
  ])('are those of the whole text in %s', (language, text) => {
    for (const [index, line] of toAnsi(highlight(text, language)).split('\n').entries()) {
      const frame = codeFrame(text, language, at(index + 1), {linesAbove: 0, linesBelow: 0})
      expect(frame.slice(frame.indexOf('|\x1b[0m ') + 6)).toBe(line)
    }
  })

  test('are left out for an unknown language, and past `maxLength`', () => {
    const expected = codeFrame('let a', 'plain', at(1, 1))
    for (const language of ['nope', '', undefined]) expect(codeFrame('let a', language, at(1, 1))).toBe(expected)
    const long = `let a\n${' '.repeat(8_000_000)}\nlet b`
    expect(codeFrame(long, 'js', at(3, 1), {linesAbove: 0})).toContain(' let b\n')
    expect(codeFrame(long, 'js', at(1, 1), {linesBelow: 1})).toContain('let\x1b[0m a\n')
  })

  test('change no text, and no control character gets through', () => {
    const pieces = [
      ...'a "`\t\n\r\0\x1b\x9b\u202E\uFEFF日😀\u0301',
      '/*',
      '*/',
      '${',
      '}',
      '\r\n',
      'if',
      'x '.repeat(90)
    ]
    const texts = fc.array(fc.constantFrom(...pieces), {maxLength: 30, size: 'max'}).map((list) => list.join(''))
    const small = (max) => fc.integer({min: 1, max})
    const property = fc.property(
      texts,
      small(4),
      small(12),
      small(3),
      small(9),
      (text, line, column, lines, columns) => {
        const location = at(line, column, line + lines - 1, column + columns - 1)
        const frame = plain(text, location, {message: text}).join('\n')
        expect(strip(codeFrame(text, 'js', location, {message: text}))).toBe(frame)
        expect(frame).not.toMatch(/[\0\r\x1b\x9b\u202E]/)
        expect(frame).toContain('^')
      }
    )
    fc.assert(property, {seed: 1, numRuns: 500})
  })
})

test.each([
  [[1, 'js', at(1, 1)], 'Expected `string` for `value`, got `1`'],
  [['', at(1, 1)], 'Expected `string` for `language`, got `object`'],
  [['', 'js'], 'Expected `object` for `location`, got `undefined`'],
  [['', 'js', {line: 1, column: 1}], 'Expected `{line, column}` for `start`, got `undefined`'],
  [['', 'js', at(1, 0)], 'Expected `an integer from 1` for `start.column`, got `0`'],
  [['', 'js', at(1, 1, 1.5, 1)], 'Expected `an integer from 1` for `end.line`, got `1.5`'],
  [['', 'js', at(2, 3, 2, 2)], 'Expected `end` at or after `start`, which is 2:3, got 2:2'],
  [['', 'js', at(1, 1), 'm'], 'Expected `object` for `options`, got `m`'],
  [['', 'js', at(1, 1), {linesAbove: -1}], 'Expected `an integer from 0` for `linesAbove`, got `-1`'],
  [['', 'js', at(1, 1), {message: new Error('m')}], 'Expected `string` for `message`, got `object`'],
  [['', 'js', at(1, 1), {colorDepth: 0}], '`colorDepth`'],
  [['', 'js', at(1, 1), {theme: 'dark'}], '`theme`'],
  [['', 'js', at(1, 1), {highlightCode: true}], 'There is no option `highlightCode`: use message']
])('refuses %j', (args, message) => {
  expect(() => codeFrame(...args)).toThrow(message)
})
