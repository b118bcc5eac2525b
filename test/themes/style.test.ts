import {expect, test} from 'vitest'
import {dark} from '../../entries/themes.ts'
import {tokenize} from '../../entries/tokens.ts'
import '../../index.ts'

const colorOf = (text, code, language) =>
  tokenize(code, language, {theme: dark})
    .flat()
    .find(({content}) => content.includes(text)).color

test.each([
  ['js', '/** prose */'],
  ['ts', '/** prose */'],
  ['java', '/** prose */'],
  ['php', '<?php /** prose */'],
  ['csharp', '/// prose']
])('in %s, the prose of a doc comment has the colour of a comment', (language, code) => {
  expect(colorOf('prose', code, language)).toBe(dark.tokens.comment.color)
})

test("a pattern's text has its colour, but code in a string has not the string's", () => {
  expect(colorOf('abc', '/abc/', 'js')).toBe(dark.tokens.regex.color)
  expect(colorOf('abc', 'html`abc`', 'js')).toBe(dark.foreground)
})

test('a theme is read when it is first used, and a copy is read anew', () => {
  const theme = structuredClone(dark)
  const colors = (given) => tokenize('1 "a"', 'js', {theme: given})[0].map(({color}) => color)
  tokenize('1', 'js', {theme})
  theme.tokens.number.color = theme.tokens.string.color = '#123456'
  expect(colors(theme)).toEqual(colors(dark))
  expect(colors({...theme})).toEqual(['#123456', dark.foreground, '#123456'])
})
