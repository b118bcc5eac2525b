import {transformSync} from 'esbuild'
import {themes} from 'tm-themes'
import {expect, test} from 'vitest'
import {dark, fromVsCode, light, themeToCss} from '../../entries/themes.ts'
import {tokenize} from '../../entries/tokens.ts'
import '../../index.ts'
import {readReal, real} from './made-up.ts'

const colors = {'editor.background': '#000000', 'editor.foreground': '#ffffff'}
const rule = (scope, foreground, fontStyle) => ({scope, settings: {foreground, fontStyle}})
const themeOf = (...tokenColors) => fromVsCode({colors, tokenColors})
const numberIn = (language, theme) => tokenize('1', language, {theme})[0][0]

test.each(themes.map(({name, type}) => [name, type]))('%s gives a valid theme, and is left as it was', (name, type) => {
  const json = readReal(name)
  const theme = fromVsCode(json)
  expect(json).toEqual(readReal(name))
  expect(theme.scheme).toBe(type)
  for (const key of ['background', 'foreground']) {
    const given = json.colors?.[`editor.${key}`]
    if (given?.length === 7) expect(theme[key]).toBe(given.toLowerCase())
  }
  expect(new Set(Object.values(theme.tokens).map(({color}) => color)).size).toBeGreaterThan(3)
  expect(transformSync(themeToCss(theme), {loader: 'css', logLevel: 'silent'}).warnings).toEqual([])
})

test.each([
  ['#f80', '#ff8800'],
  ['#F808', '#884900'],
  ['#FF8800', '#ff8800'],
  ['#ff880080', '#804400'],
  ['inherit', '#ffffff'],
  ['#000" onclick="', '#ffffff'],
  ['#000000\n', '#ffffff']
])('the colour %s shows on black as %s', (given, color) => {
  expect(numberIn('js', themeOf(rule('constant', given))).color).toBe(color)
})

test.each([['comment, constant'], ['comment,constant,'], [['comment', 'constant']]])('a list of scopes: %j', (list) => {
  const {tokens} = themeOf(rule(list, '#123456'))
  expect([tokens.comment.color, tokens.number.color, tokens.string.color]).toEqual(['#123456', '#123456', '#ffffff'])
})

test('a parent scope picks a language, by any of its names', () => {
  const theme = themeOf(rule('source.python constant', '#111111', 'bold italic'), rule('constant', '#222222'))
  for (const name of ['python', 'PY']) expect(numberIn(name, theme)).toMatchObject({color: '#111111', bold: true})
  expect(numberIn('js', theme).color).toBe('#222222')
  expect(numberIn('js', theme).bold).toBeUndefined()
})

test('a TextMate theme has `settings`, with the editor’s colours first', () => {
  const settings = [{settings: {background: '#fed', foreground: '#123'}}, rule('comment', '#456', 'underline')]
  const theme = fromVsCode({settings})
  expect(theme).toMatchObject({scheme: 'light', background: '#ffeedd', foreground: '#112233'})
  expect(theme.tokens.comment).toEqual({color: '#445566', underline: true})
})

test.each([
  [{type: 'light', tokenColors: []}, 'light', '#ffffff'],
  [{tokenColors: []}, 'dark', '#1e1e1e'],
  [{type: 'dark', colors: {'editor.background': '#eee'}}, 'light', '#eeeeee'],
  [{type: 'light', colors: {'editor.background': '#00000011'}}, 'light', '#eeeeee']
])('the scheme is that of the background as it shows: %j', (json, scheme, background) => {
  expect(fromVsCode(json)).toMatchObject({scheme, background})
})

test.each([
  [null, '`json`'],
  ['{}', 'parse the file first'],
  [{}, '`Array` for `tokenColors`'],
  [{tokenColors: './a.tmTheme'}, '`Array` for `tokenColors`'],
  [{include: './base.json', tokenColors: []}, '`include`, got `./base.json`: merge'],
  [{colors: []}, '`colors`'],
  [{tokenColors: [{}, 1]}, '`tokenColors[1]`'],
  [{tokenColors: [{scope: 'a', settings: 'b'}]}, '`tokenColors[0].settings`'],
  [{tokenColors: [rule([1], '#000')]}, '`tokenColors[0].scope`'],
  [{settings: [rule('a', '#000', true)]}, '`settings[0].settings.fontStyle`']
])('%j is refused', (json, message) => {
  expect(() => fromVsCode(json)).toThrow(message)
})

test('no text of a theme reaches the result', () => {
  const text = '</style>"'
  const tokenColors = [rule(text, '#111'), rule('__proto__', '#111'), rule('comment', '#222', `bold ${text}`)]
  const plain = themeOf(rule('comment', '#222', 'bold'))
  expect(fromVsCode({name: text, type: text, colors, tokenColors})).toEqual(plain)
})

// Quadratic work on any of these would outlast the test's limit.
test('a huge theme is read', () => {
  const many = Array.from({length: 30_000}, (_, index) => rule(`a${index} b, a${index}.b`, '#111'))
  const long = [rule(`${'a '.repeat(200_000)}b`, '#111'), rule('a.'.repeat(200_000), '#111', ' '.repeat(200_000))]
  const {tokens} = fromVsCode({colors, tokenColors: [...long, ...many, rule('comment', '#222')]})
  expect(tokens.comment.color).toBe('#222222')
})

test('a colour that VS Code would skip is skipped, and the rest of its rule holds', () => {
  const tokenColors = [rule('comment', '#456'), rule('comment', 'red', 'bold'), rule('string', '#12345')]
  const theme = fromVsCode({colors: {'editor.background': '#000}</style>', 'editor.foreground': 1}, tokenColors})
  expect(theme).toMatchObject({background: '#1e1e1e', foreground: '#bbbbbb'})
  expect(theme.tokens).toMatchObject({comment: {color: '#445566', bold: true}, string: {color: '#bbbbbb'}})
})

test('`colors` wins over a rule with no scope', () => {
  const tokenColors = [{settings: {background: '#111', foreground: '#eee'}}]
  const colors = {'editor.background': '#222', 'editor.foreground': '#ddd'}
  expect(fromVsCode({colors, tokenColors})).toMatchObject({background: '#222222', foreground: '#dddddd'})
})

test.each([light, dark, real('github-dark'), real('github-light')])('a log’s levels are told apart: %#', (theme) => {
  const [line] = tokenize('INFO WARN ERROR', 'log', {theme})
  expect(new Set(line.filter(({content}) => content.trim()).map(({color}) => color)).size).toBe(3)
})
