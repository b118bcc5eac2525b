import {once} from 'node:events'
import fs from 'node:fs'
import {expect, test} from 'vitest'
import {code, plain} from '../detect/guess-samples.ts'
import {command, hastlight, printed, save, start} from './support.ts'

const as = (language, text) => hastlight(['-l', language], text)

test('input with no name is guessed, and stays plain when that is unsure or turned off', () => {
  expect(hastlight([], code.python)).toEqual(as('python', code.python))
  expect(hastlight([], plain['a log'])).toEqual(printed(plain['a log']))
  expect(as('plain', code.python)).toEqual(printed(code.python))
})

test.each(['{"a": [1, 2], "b": null}', '[1, 2]\n', '{}', '{"a": 1}\n{"a": 2}\n', '[\n  1,\n  2\n]'])(
  '%j is JSON',
  (text) => {
    expect(hastlight([], text)).toEqual(as('json', text))
    expect(hastlight(['--file-name', 'a.txt'], text)).toEqual(printed(text))
  }
)

test('a bracket does not make JSON', () => {
  expect(hastlight([], '[1] 2345\n')).toEqual(printed('[1] 2345\n'))
})

test('a shared ending is settled by the start of the file, whatever range is shown', () => {
  const last = hastlight(['-l', 'matlab', '-r', '6'], code.matlab)
  expect(hastlight([save('shelf.m', code.matlab), '-r', '6'])).toEqual(last)
})

test('what git colours is a diff once that is stripped', () => {
  const diff = `diff --git a/a b/a\n${code.diff}`
  expect(hastlight(['--strip-ansi'], diff.replace(/.+/g, '\x1b[1m$&\x1b[m'))).toEqual(as('diff', diff))
})

test('a guess does not wait for more input', async () => {
  const line = '{"level": "info", "port": 8080}\n'
  const child = start()
  child.stdin.write(line)
  const [output] = await once(child.stdout, 'data')
  child.stdin.end()
  expect(String(output)).toBe(as('json', line).stdout)
})

test('the model is a file of its own', () => {
  expect(fs.readFileSync(command, 'utf8')).toMatch(/import\(["`]\.\.\/\.\.\/guess\.js["`]\)/)
})
