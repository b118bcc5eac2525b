import {beforeEach, expect, test, vi} from 'vitest'
import '../../../index.ts'
import {highlightBlock} from '../../../entries/block.ts'
import {guessLanguage as guess} from '../../../entries/guess.ts'

let core = null
let loadFor = null
let tables = []
const loaded = () => [...new Set(Object.values(core.refractor.languages).map(({name}) => name))].slice(1).sort()
const python = 'def first(self):\n    return self.books[0]\n'

beforeEach(async () => {
  vi.resetModules()
  tables = []
  for (const table of ['every-row', 'every-file']) {
    vi.doMock(`../../../src/highlighter/lazy/${table}.ts`, (importOriginal) => {
      tables.push(table)
      return importOriginal()
    })
  }
  core = await import('../../../core.ts')
  ;({loadFor} = await import('../../../entries/lazy.ts'))
})

test.each([
  ['let a', 'js{1,2} title="a"'],
  ['let a = /b/g', ' JS:a.js'],
  ['x <- 1', '{r setup}'],
  ['fn a() {}', 'src/main.rs'],
  ['project(a)', 'CMakeLists.txt'],
  ['export A=1', '.bashrc'],
  ['procedure A is', 'ada'],
  ['+let a', 'diff-js'],
  ['+procedure A is', 'diff-ada'],
  ['+let a', 'diff-nope'],
  ['+let a', 'diff lang="js"'],
  ['<script>let a</script>', 'html'],
  ['<style lang="scss">$a: 1</style>', 'html'],
  ['```html\n<script>let a</script>\n```\n```ada\nbegin\n```\n```nope\n1\n```', 'md'],
  ['```java\nint a;\n```\n```java', 'md'],
  [python, ''],
  [python, undefined],
  [python, '{1} title="a"']
])('%j as %j then looks as it does with every language', async (code, info) => {
  const options = {guess, annotations: true}
  await loadFor(code, info, {guess})
  const fresh = await import('../../../entries/block.ts')
  expect(JSON.stringify(fresh.highlightBlock(code, info, options))).toContain('"token"')
  expect(fresh.highlightBlock(code, info, options)).toEqual(highlightBlock(code, info, options))
})

test('loads no more than the block needs', async () => {
  await loadFor(python, 'json', {guess})
  await loadFor(python, '')
  await loadFor('The books came on Monday, and two were wet.', '', {guess})
  await loadFor('a', 'none')
  await loadFor('a', 'ansi')
  expect([loaded(), tables]).toEqual([['json'], []])
})

test.each(['nope', 'a.nope', '__proto__', '../json/'])('passes over the unknown name %s', async (info) => {
  await loadFor('a', info, {guess})
  expect(loaded()).toEqual([])
})

test('a name with no code after it fetches nothing', async () => {
  for (const info of ['j', 'java', 'javas', 'javascript']) for (const code of ['', '\n']) await loadFor(code, info)
  expect([loaded(), tables]).toEqual([[], []])
})

test.each(['', '\n'])('nor does one that is arriving inside Markdown, with %j after it', async (end) => {
  await loadFor('# a', 'md')
  const before = loaded()
  const opening = '# a\n\n```javascript'
  for (let length = 1; length <= opening.length; length++) await loadFor(opening.slice(0, length) + end, 'md')
  expect([loaded(), tables]).toEqual([before, []])
  await loadFor(`${opening}\nlet a${end}`, 'md')
  expect([core.registered('javascript'), core.registered('java'), tables]).toEqual([true, false, []])
})

test('leaves a text that is too long for the block to report', async () => {
  await loadFor('1 '.repeat(4_000_002), 'json')
  expect(loaded()).toEqual(['json'])
})

test.each([
  [[1], '`string` for `code`'],
  [['a', 1], '`string` for `info`'],
  [['a', '', guess], '`object` for `options`'],
  [['a', '', {guess: true}], '`function` for `guess`'],
  [['a', '', {gues: guess}], 'no option `gues`']
])('names a wrong argument: %j', async (args, message) => {
  await expect(loadFor(...args)).rejects.toThrow(message)
})
