import {beforeEach, expect, onTestFinished, test, vi} from 'vitest'
import * as all from '../../../index.ts'
import {rows} from '../../../src/generated/loaders.ts'
import {combining, usualRows} from '../../../src/generated/usual-loaders.ts'

let core = null
let lazy = null
const loaded = () => new Set(Object.values(core.refractor.languages).map((language) => language.name))
const own = (name) => ({name, displayName: name, aliases: [], word: /\w+/})

beforeEach(async () => {
  vi.resetModules()
  core = await import('../../../core.ts')
  lazy = await import('../../../src/highlighter/lazy/load.ts')
})

test('the table has every name that the full entry registers, once', () => {
  const names = [...rows.flatMap(([list]) => list.split(' ')), ...core.listLanguages()]
  expect(names.sort()).toEqual(all.listLanguages().sort())
})

test('each module registers the names that the table gives it', async () => {
  for (const [names, importModule] of rows) {
    const {listLanguages} = core.createHighlighter([(await importModule()).default])
    expect(listLanguages()).toEqual(expect.arrayContaining(names.split(' ')))
  }
})

test('the usual table is enough for its own languages, and takes no other name for a combination', () => {
  const usual = usualRows.flatMap(([list]) => list.split(' '))
  expect(usual).toEqual(expect.arrayContaining(rows.flatMap(([, , embedded]) => embedded?.split(' ') ?? [])))
  const rare = rows.filter((row) => !usualRows.includes(row)).flatMap(([list]) => list.split(' '))
  expect(rare.filter((name) => combining.some((outer) => name.startsWith(`${outer}-`)))).toEqual([])
})

test('loads one language and no other', async () => {
  await lazy.load('json')
  expect(loaded()).toEqual(new Set(['plain', 'json']))
})

test.each([
  'PY',
  'Rust',
  'xml',
  'RSS',
  'plain',
  'TXT',
  'shell-session',
  'Diff-JS',
  'Ada',
  'diff-ada',
  'diff-sh-session',
  'diff-text'
])('loads %s', async (name) => {
  await lazy.load(name)
  expect(core.highlight('+1 <a>', name)).toEqual(all.highlight('+1 <a>', name))
})

test.each([
  ['html', '<style>a{top:0}</style><script>/a+/.test(1)</script><p onclick="go(1)">'],
  ['php', '<script>let a</script><?php echo 1 ?>'],
  ['markdown', '---\na: 1\n---\n<div>\n\n```js\nlet a\n```'],
  ['docker', 'RUN echo "$a"'],
  ['diff-html', '+<script>let a</script>']
])('%s comes with what its grammar embeds', async (name, text) => {
  await lazy.load(name)
  expect(core.highlight(text, name)).toEqual(all.highlight(text, name))
})

test('a language that was registered by itself still gets what it embeds', async () => {
  core.register((await import('../../../lang/markup.ts')).default)
  await lazy.load('html')
  expect(core.registered('css')).toBe(true)
})

test("the user's languages and aliases resolve, and are kept", async () => {
  const mine = own('mine')
  core.register(mine)
  core.alias('mine', 'py')
  await Promise.all(['MINE', 'py', 'diff-mine'].map(lazy.load))
  expect(core.refractor.languages.py).toBe(mine)
  expect(loaded()).toEqual(new Set(['plain', 'mine', 'diff']))
})

test.each(['nope', '', 'constructor', '__proto__', '../x', '../core', 'parts/html', 'diff-nope', 'diff-', 'rust-js'])(
  'rejects `%s` by name, and loads nothing',
  async (name) => {
    await expect(lazy.load(name)).rejects.toThrow(`Unknown language: \`${name}\``)
    expect(loaded()).toEqual(new Set(['plain']))
  }
)

test.each([[undefined], [null], [1], [['js']], [Symbol('js')]])('rejects %s, which is no string', async (name) => {
  await expect(lazy.load(name)).rejects.toThrow('Expected `string` for `nameOrAlias`')
})

test('a failed import registers nothing, and can be tried again', async () => {
  const row = (await import('../../../src/generated/loaders.ts')).rows.find(([names]) => names.startsWith('css '))
  const spy = vi.spyOn(row, 1).mockRejectedValueOnce(new Error('Offline'))
  onTestFinished(() => spy.mockRestore())
  await expect(lazy.load('html')).rejects.toThrow('Offline')
  expect(core.registered('html')).toBe(false)
  await lazy.load('html')
  expect(core.registered('css')).toBe(true)
})

test('loadFor loads what a text embeds, at any depth, and no more', async () => {
  const text = '```HTML\n<script type="importmap">{}</script>\n```\n```diff-rust\n+fn a()\n```\n```nope\n1\n```\n'
  const {loadFor} = await import('../../../entries/lazy.ts')
  await loadFor(text, 'md')
  expect(core.highlight(text, 'md')).toEqual(all.highlight(text, 'md'))
  expect(['css', 'yaml', 'python'].filter(core.registered)).toEqual([])
})

test('languageOfFile names an argument that is no string', async () => {
  const {languageOfFile} = await import('../../../entries/lazy.ts')
  expect(() => languageOfFile(undefined)).toThrow('Expected `string` for `name`')
  expect(() => languageOfFile('a', 1)).toThrow('Expected `string` for `firstLine`')
})
