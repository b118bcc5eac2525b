import {once} from 'node:events'
import {expect, test} from 'vitest'
import {strip} from '../../src/terminal/strip.ts'
import {hastlight, printed, save, start} from './support.ts'

test.each([
  ['colours and movement', '\x1b[1;38:2::1:2:3ma\x1b[m\x1b[?25l\x1b[2K\x9b0mb', 'ab'],
  ['a link and a title', '\x1b]8;;https://a.example\x1b\\a\x1b]8;;\x1b\\\x1b]0;title\x07b', 'ab'],
  ['a device string', 'a\x1bP1$r0m\x1b\\b', 'ab'],
  ['character sets', '\x1b(Ba\x1b)0\x1b[m\x0fb\x1b=', 'ab'],
  ['a title that never ends, up to the end of its line', 'a\x1b]0;title\nb', 'a\nb'],
  ['a sequence between CR and LF', '+a\x1b[41m\r\x1b[m\n', '+a\n'],
  ['bold and underlined letters', 'a\ba_\bb_\bc\bcd\b__\b_+\bo', 'abcd_o'],
  ['a word that is underlined afterwards', 'abc\b\b\b___ d', 'abc d'],
  ['overstriking beyond ASCII', 'a𝐚\b𝐚e\u0301\be\u0301日\b\b日__\b\b本', 'a𝐚e\u0301日本'],
  ['a backspace that starts a line', 'a\n\bb', 'a\nb']
])('strips %s', (_, input, expected) => {
  expect(strip(input)).toBe(expected)
})

test('the language is chosen from the stripped text', () => {
  expect(hastlight(['--strip-ansi', '-f', 'unicode'], '\x1b[2m#!/usr/bin/python\x1b[m\np\bpass').stdout).toMatch(
    /𝗽𝗮𝘀𝘀$/
  )
})

test('a sequence may lie across two blocks of a file', () => {
  const before = 'a'.repeat(65_534)
  expect(hastlight(['--strip-ansi', save('cut.txt', `${before}\x1b[31mb\n`)])).toEqual(printed(`${before}b\n`))
})

test('a sequence may arrive in pieces', async () => {
  const child = start('--strip-ansi')
  child.stdin.write('a\n\x1b]8;;https://a.')
  expect(String(await once(child.stdout, 'data'))).toBe('a\n')
  child.stdin.end('example\x1b\\b\n')
  expect(String(await once(child.stdout, 'data'))).toBe('b\n')
})
