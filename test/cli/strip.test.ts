import {once} from 'node:events'
import {expect, test} from 'vitest'
import {strip} from '../../src/terminal/strip.ts'
import {hastlight, printed, save, start} from './support.ts'

test.each([
  ['colours', '\x1b[1;38:2::1:2:3ma\x1b[m\x9b0mb', 'ab'],
  ['the colours of grep and tput', '\x1b[01;31m\x1b[Ka\x1b(B\x1b[mb\x1b[m\x0f', 'ab'],
  ["a link's address", '\x1b]8;id=1;https://a.example/?b=c\x1b\\a\x1b]8;;\x07b', 'ab'],
  ['a sequence between CR and LF', '+a\x1b[41m\r\x1b[m\n', '+a\n'],
  ['bold and underlined letters, and a bullet', 'a\ba_\bb_\bc\bc_\b_ +\bo +\b+\bo\bo d', 'abc_ o o d'],
  ['overstriking beyond ASCII', 'a𝐚\b𝐚e\u0301\be\u0301日\b\b日__\b\b本', 'a𝐚e\u0301日本']
])('strips %s', (_, input, expected) => {
  expect(strip(input)).toBe(expected)
})

test.each([
  '+ok(); /*\x1b_*/ evil(); /*\x07*/',
  '/*\x1b]0;*/evil()/*\x07*/',
  '/*\x1b]8;;*/evil()/*\x07*/',
  '/*\x1b]8;;a:*/evil()/*\x07*/',
  '/*\x1b]8;*/evil()/*;\x07*/',
  '\x1bP1$r0m\x1b\\ \x90a\x9c',
  'evil()\b\b\b\b\b\bgood()',
  'a\bb \bc',
  '\x1b[2K\x1b[1A\x1b[?25l\x1b[ */m\x1b!a\x0e'
])('hides nothing of %j', (input) => {
  expect(strip(input)).toBe(input)
})

test('what is not dropped is shown', () => {
  expect(hastlight(['--strip-ansi', '-l', 'plain'], '\x1b[32m/*\x1b_*/ a\bb /*\x07*/')).toEqual(
    printed('/*␛_*/ a␈b /*␇*/')
  )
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
