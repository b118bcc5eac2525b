import {expect, test} from 'vitest'
import {auto, dark, inlineStyles, light, themeToCss} from '../../entries/themes.ts'
import {tokenize} from '../../entries/tokens.ts'
import {highlight, toAnsi} from '../../index.ts'

const tree = highlight('let a = 1', 'js')
const show = (options) =>
  toAnsi(tree, options)
    .replace(/\x1b\[([\d;]+)m/g, '{$1}')
    .replace('\x1b[0K', '')
const keywords = (color) => ({tokens: {keyword: {color}}})

test.each(
  Object.entries({
    black: 30,
    red: 31,
    white: 37,
    gray: 90,
    grey: 90,
    blackBright: 90,
    redBright: 91,
    brightRed: 91,
    brightWhite: 97
  })
)("%s is the terminal's own colour at every depth", (color, code) => {
  const theme = keywords(color)
  for (const colorDepth of [4, 8, 24]) expect(show({theme, colorDepth})).toBe(`{${code}}let{0} a = 1`)
  expect(show({theme, colorDepth: 1})).toBe('let a = 1')
})

test('what a theme leaves out is that of the built-in theme of its scheme', () => {
  const options = {lineNumbers: true, markedLines: [1]}
  expect(show({...options, theme: {tokens: undefined}})).toBe(show({...options, theme: dark}))
  expect(show({...options, theme: {scheme: 'light'}})).toBe(show({...options, theme: light}))
})

test('rules and the other colours take names too', () => {
  const theme = {lineNumber: 'blue', tokens: {}, rules: [{types: ['number'], color: 'cyan'}]}
  expect(show({theme, lineNumbers: true})).toBe('{34}     1{0}  let a = {36}1{0}')
  expect(show({theme: {...keywords('#777777'), foreground: 'white', background: 'black'}, colorDepth: 4})).toBe(
    '{90}let{0} a = 1'
  )
})

test("on a marked line a name keeps its colour, unless that is the band's", () => {
  const marked = (theme, colorDepth) => show({theme, colorDepth, markedLines: [1]})
  expect(marked(keywords('red'), 24)).toMatch(/\{48;2;\d+;\d+;\d+;31\}let/)
  expect(marked(keywords('red'), 4)).toContain('{100;31}let')
  expect(marked(keywords('gray'), 4)).toContain('{100;97}let')
  expect(marked({...keywords('red'), markedLine: 'blue', accent: 'red'}, 8)).toContain('{44;31}let')
})

test.each([
  [keywords('pink'), 'Expected `#rrggbb` for `theme.tokens.keyword.color`, got `pink`: or name one of'],
  [keywords('brightGray'), '`theme.tokens.keyword.color`'],
  [{tokens: null}, '`theme.tokens`'],
  [{scheme: 'auto'}, '`theme.scheme`'],
  [{keyword: 'red'}, 'There is no field `keyword` in `theme`'],
  [auto, 'There is no field `light` in `theme`: give one theme']
])('a terminal refuses the malformed theme %#', (theme, message) => {
  expect(() => toAnsi(tree, {theme})).toThrow(message)
})

test.each([
  [keywords('#ff0000'), '`theme.scheme`, got `undefined`'],
  [{...dark, ...keywords('red')}, 'Expected `#rrggbb` for `theme.tokens.keyword.color`, got `red`']
])('a page refuses the theme %#, even after a terminal took it', (theme, message) => {
  toAnsi(tree, {theme})
  expect(() => themeToCss(theme)).toThrow(message)
  expect(() => inlineStyles(tree, theme)).toThrow(message)
  expect(() => tokenize('let', 'js', {theme})).toThrow(message)
})
