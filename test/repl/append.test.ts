import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {indent} from '../../src/repl/append/indent.ts'
import {appendCode} from '../../src/repl/append/write.ts'
import {startRepl, temporaryFolder} from './driver.ts'

test.each([
  'f({\n  a: [\n    1\n  ],\n\n  b\n})',
  'function f(a,\n  b) {\n  // first\n  g()\n  // last\n}',
  'switch (a) {\n  case 1:\n    f(() => {\n      g()\n    })\n    break\n  default:\n    h()\n}',
  'if (a)\n  b()\nelse {\n  c\n    .d(() => {\n      e\n    })\n    .f()\n}',
  'class A {\n  /**\n   * Says {.\n   */\n  m() {\n    return /[{]/\n  }\n}'
])('indents %j', (code) => {
  expect(indent(code.replace(/^ +/gm, ''))).toBe(code)
  expect(indent(code.replace(/^ +/gm, '\t '))).toBe(code)
})

test('leaves the inside of templates and strings', () => {
  const literals = "`a  \n     b\n\n` + 'c\\\n d'"
  expect(indent(`{\nx = ${literals}\n}`)).toBe(`{\n  x = ${literals}\n}`)
})

test.each([
  ['', 'b', 'b\n'],
  ['a // end', 'b', '\nb\n'],
  ['a\r\n', '{\n}', '{\r\n}\r\n'],
  ['a\n', '[b]', ';[b]\n'],
  ['a;\n', '[b]', '[b]\n']
])('after %j, adds %j as %j', (before, code, added) => {
  const file = path.join(temporaryFolder(), 'a.js')
  fs.writeFileSync(file, before, 'latin1')
  appendCode(file, code)
  expect(fs.readFileSync(file, 'latin1')).toBe(before + added)
})

test.each([
  ['it is UTF-16', Buffer.from('\uFEFFlet a\n', 'utf16le')],
  ['line 1 is not UTF-8', Buffer.from('let a\n', 'utf16le')],
  ['line 2 is not UTF-8', Buffer.from('\n// caf\xE9\n', 'latin1')]
])('leaves a file alone if %s', (reason, bytes) => {
  const file = path.join(temporaryFolder(), 'a.js')
  fs.writeFileSync(file, bytes)
  expect(() => appendCode(file, "'é'")).toThrow(reason)
  expect(fs.readFileSync(file)).toEqual(bytes)
})

test('appends what was typed, without running the file again', async () => {
  const {ask, write, waitFor, output} = await startRepl()
  expect(await ask('.append')).toContain('no file to append to yet')
  const file = write('a.js', "console.log('ran', 1)")
  await waitFor('ran 1')
  expect(await ask('.append')).toContain('nothing to append yet')
  expect(await ask('function f() {\nreturn 1\n}\nnot code\n.depth 2\n.append')).toContain('Appended to a.js:2\n')
  expect(await ask('{a: 1, b: 2}\n.append\nonly words\n.append')).toMatch(/a\.js:5\n.*nothing to append/s)
  expect(fs.readFileSync(file, 'utf8')).toBe("console.log('ran', 1)\nfunction f() {\n  return 1\n}\n;({a: 1, b: 2})\n")
  write('b.js', "console.log('ran', 2)")
  await waitFor('ran 2')
  expect(output().match(/ran 1/g)).toHaveLength(1)
  expect(output().match(/SyntaxError/g)).toHaveLength(2)
})

test('keeps a change made meanwhile, and says when it cannot write', async () => {
  const {ask, write, waitFor} = await startRepl()
  await ask('1 + 1')
  const file = write('a.js', "console.log('ran', 1)\n")
  await waitFor('ran 1')
  write('a.js', "console.log('ran', 2)\n")
  await ask('.append')
  expect(fs.readFileSync(file, 'utf8')).toBe("console.log('ran', 2)\n1 + 1\n")
  fs.rmSync(file)
  expect(await ask('.append')).toContain('Cannot append to a.js: it no longer exists')
  expect(fs.existsSync(file)).toBe(false)
  fs.mkdirSync(file)
  expect(await ask('.append')).toContain('Cannot append to a.js: EISDIR')
})
