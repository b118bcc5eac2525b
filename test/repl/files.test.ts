import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {startRepl} from './driver.ts'

async function open(options) {
  const repl = await startRepl(options)
  let saves = 0
  /** Saves a file, and gives what was printed until it had run to its end. */
  function run(name, text) {
    repl.write(name, `${text}\nconsole.log('ran', ${++saves})`)
    return repl.waitFor(`ran ${saves}\n`)
  }
  return {...repl, run, at: (name) => path.join(repl.folder, name)}
}

test('each way to save evaluates once, and nothing else does', async () => {
  const log = (word) => `(globalThis.seen ??= []).push('${word}'); console.log('saw', '${word}')`
  const files = {'a.js': log('old'), 'b.js': log('untouched'), 'node_modules/x/x.js': '', '.git/x.js': ''}
  const {write, waitFor, ask, at, run, end} = await open({files})
  write('a.js', log('first'))
  await waitFor('saw first')
  for (const word of ['renamed', 'again']) {
    fs.renameSync(write('a.js.tmp', log(word)), at('a.js'))
    await waitFor(`saw ${word}`)
  }
  write('a.js', log('half'))
  write('a.js', log('whole'))
  await waitFor('saw whole')
  for (const word of ['deep', 'remade']) {
    fs.rmSync(at('new'), {recursive: true, force: true})
    write('new/er/c.js', log(word))
    await waitFor(`saw ${word}`)
  }
  write('new/er/c.js', log('watched'))
  await waitFor('saw watched')
  fs.rmSync(at('a.js'))
  fs.chmodSync(at('b.js'), 0o600)
  for (const name of ['node_modules/x/x.js', 'new/node_modules/y.js', '.git/x.js', '.new/x.js', '.#a.js', 'a.txt']) {
    write(name, log(name))
  }
  expect(await run('last.js', '')).not.toContain('Error')
  expect(await ask('seen.join()')).toBe("'first,renamed,again,whole,deep,remade,watched'")
  expect((await end()).status).toBe(0)
})

test('a file that git ignores is not run, and does not keep a save from running', async () => {
  const {write, run, folder, at, output} = await open({files: {'.gitignore': 'dist', 'inner/.gitignore': 'out.js'}})
  for (const repository of [folder, at('inner')]) execFileSync('git', ['init', '-q', repository])
  for (const round of [1, 2]) {
    for (const name of ['dist/a', 'dist/b', 'dist/é c', 'inner/out'])
      write(`${name}.js`, `console.log('built', ${round})`)
    await run('a.js', '')
  }
  expect(output()).not.toContain('built')
  expect(output().match(/Not run.*/g)).toEqual([
    'Not run, since git ignores it: dist/a.js, dist/b.js, dist/é c.js, inner/out.js'
  ])
})

test('files that change at once are run if they are few, and else only named', async () => {
  const {write, waitFor, run, output} = await open()
  for (const name of 'abcd') write(`${name}.js`, "console.log('checked out')")
  await waitFor('Not run, since 4 files changed at once: a.js, b.js, c.js, d.js')
  write('a.js', "console.log('saved too')")
  expect(await run('b.js', '')).toContain('saved too')
  expect(output()).not.toContain('checked out')
})

test('declarations reach the prompt, and may be made again', async () => {
  const {run, ask, at} = await open({files: {'lib/two.js': 'module.exports = 2'}})
  const source = (n) => `\uFEFF#!/usr/bin/env node\r
const {a, b: [b]} = {a: ${n}, b: [require('./two.js')]}\r
let count = 0; class C { n = ${n} }\r
var kept = (kept ?? 0) + 1\r
function next() { return ++count }\r
module.exports = [__filename, __dirname]`
  await run('lib/a.js', source(1))
  await run('lib/a.js', source(5))
  expect(await ask('[a, b, new C().n, kept, next(), count, (count = 7, next())].join()')).toBe("'5,2,5,2,1,1,8'")
  expect(await ask('$.join()')).toBe(`'${at('lib/a.js')},${at('lib')}'`)

  await ask('let mine = 1; var old = 1; function f() {}; const fixed = 1')
  await run('b.js', 'const mine = 2, old = 3, f = 4, fixed = 5')
  expect(await ask('[mine, old, f, fixed].join()')).toMatch(/`fixed` cannot be replaced.*'2,3,4,1'/s)
  await run('b.js', 'class Map {}')
  await run('b.js', 'const size = new Map([[1, 2]]).size')
  expect(await ask('size')).toBe('1')
})

test('a file’s `URL` is the prompt’s, and no other code’s', async () => {
  const names = 'URL, fetch, setTimeout, TextEncoder, crypto, process, Buffer, global, escape, window'
  const probe = `() => [${names.replaceAll(/\w+/g, 'typeof $&')}].join()`
  const files = {'node_modules/lib.js': `exports.types = ${probe}; exports.patch = (f) => { fetch = f }`}
  const {run, ask, write, waitFor} = await open({files})
  const types = await ask("const lib = require('./node_modules/lib.js'); lib.types()")
  for (const value of [1, 2]) {
    await run('a.js', `let ${names.replaceAll(/\w+/g, `$& = ${value}`)}; const mine = () => URL`)
    expect(await ask(`[${names}].join('')`)).toBe(`'${String(value).repeat(10)}'`)
    expect(await ask('lib.types()')).toBe(types)
  }
  expect(await ask("URL = 3; [mine(), eval('URL'), [0].map(() => URL)].join()")).toBe("'3,3,3'")
  expect(await ask('lib.types()')).toBe(types)
  expect(await ask("lib.patch('patched'); [fetch, lib.types().split(',')[1]].join()")).toBe("'2,string'")

  await run('b.js', "import {setTimeout} from 'node:timers/promises'\nconst {host} = new URL('http://a.test')")
  expect(await ask("[host, setTimeout === require('timers/promises').setTimeout].join()")).toBe("'a.test,true'")
  await run('c.js', 'const structuredClone = (value) => globalThis.structuredClone(value) + 1')
  expect(await ask('structuredClone(1)')).toBe('2')
  write('d.js', "const console = 4; globalThis.console.log('logged')")
  await waitFor('logged\n')
  expect(await ask('console')).toBe('4')
})

test('a file is decoded as the command decodes it', async () => {
  const {write, waitFor} = await open()
  const encodings = {
    marked: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    swapped: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  }
  for (const [name, encode] of Object.entries(encodings)) {
    write('a.js', encode(`const text = 'é€'\r\nconsole.log('${name}', text)\r\n`))
    expect(await waitFor(new RegExp(`${name} .*\n`))).toContain(`${name} é€\n`)
  }
  write('a.js', Buffer.from("console.log('garbled')\n// caf\xE9", 'latin1'))
  expect(await waitFor('line 2 is not UTF-8 text: save the file as UTF-8')).not.toContain('garbled')
})

test('files run in a context of its own, also after .clear', async () => {
  const {run, ask} = await open({script: 'start()'})
  await ask('let mine = 1; var old = 1; function f() {}')
  await run('a.js', 'let mine = 2, old = 3, f = 4, n = 5; const next = () => ++n')
  expect(await ask('[mine, old, f, next(), n].join()')).toBe("'2,3,4,6,6'")
  await ask('.clear')
  expect(await ask('typeof n')).toBe("'undefined'")
  await run('a.js', 'const n = 7; exports.n = n')
  expect(await ask('n + $.n')).toBe('14')
})

test('a file may import, export and await, and sees the last save of what it loads', async () => {
  const files = {'live.mjs': 'export let n = 0; export const bump = () => ++n', 'c.cjs': 'exports.v = 1'}
  const {run, ask, write, waitFor, output} = await open({files})
  const source = `import path, {
  sep as slash } from 'node:path'
import {n, bump} from './live.mjs'
import {createRequire} from 'node:module'
const require = createRequire(import.meta.url)
bump()
await
  null
export const sum = await 1 + await (async () => await 2)(), v = require('./c.cjs').v
for await (const x of [1]) try { await Promise.reject(x) } catch {}
export default (await import('node:os')).EOL
export {n as count}
export * as all from './live.mjs'`
  await run('a.js', source)
  expect(await ask('[$.sum, $.count, $.all.n, v, slash === path.sep, $.default === os.EOL].join()')).toBe(
    "'3,1,1,1,true,true'"
  )
  await run('live.mjs', 'export let n = 10; export const bump = () => ++n')
  await run('c.cjs', 'exports.v = 2')
  await run('a.js', source)
  expect(await ask('[n, v].join()')).toBe("'11,2'")
  write('a.js', "\nimport {nothing} from './live.mjs'")
  await waitFor(/a\.js:2\n.*\nSyntaxError: .* no export named 'nothing'/)
  expect(output()).not.toContain('Warning')
})

test('a fault is printed with its place, and the state stays', async () => {
  const {run, ask, write, waitFor, at} = await open()
  await run('a.js', 'const before = 1, after = 1')
  for (const [source, line, message] of [
    ['\n\nconst = 1', 3, 'SyntaxError: Unexpected token'],
    ["import 'node:fs'\nlet a, a", 2, "SyntaxError: Identifier 'a' has already been declared"],
    ['const before = 2\nnull.x\nconst after = 2', 2, 'TypeError: Cannot read'],
    ["\nthrow 'text'", 2, "Uncaught 'text'"],
    ["setTimeout(() => {\n  throw new Error('timer')\n})", 2, 'Error: timer'],
    ["\n\nPromise.reject(new Error('rejected'))", 3, 'Error: rejected'],
    ["await 1\nsetTimeout(async () => {\n  await 1\n  throw new Error('late')\n})", 4, 'Error: late'],
    ["\nawait require('fs').promises.readFile('absent')", 2, 'Error: ENOENT']
  ]) {
    write('a.js', source)
    await waitFor(`${at('a.js')}:${line}\n${source.split('\n')[line - 1]}\n${message}`)
  }
  expect(await ask('[before, after].join()')).toMatch(/'2,1'$/)
})

test('.highlight, .compact and .talk show a file', async () => {
  const {run, ask} = await open()
  const source = '// why\nconst list = [] /* empty */\n\nlist.push("// text")\nloose = 2'
  await ask('.highlight off\n.compact off')
  expect(await run('a.js', source)).not.toContain('list')
  await ask('.highlight')
  expect(await run('a.js', source)).toContain(source)
  await ask('.compact on')
  expect(await run('a.js', source)).toContain('a.js\nconst list = []\nlist.push("// text")\n')
  await ask('.talk on')
  expect(await run('a.js', source.replace('2', 'await 3'))).toContain(`const list = []
  list = []
list.push("// text")
  => 1
  list = [ '// text' ]
loose = await 3
  => 3
  loose = 3
`)
})
