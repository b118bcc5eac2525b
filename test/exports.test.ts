// Whatever is listed here is a promise to users: a name may be added, but never removed.
import fs from 'node:fs'
import {expect, test} from 'vitest'
import manifest from '../package.json' with {type: 'json'}
import {manifestFields, sourceOf} from '../script/entries.ts'

const methods = ['alias', 'highlight', 'highlightToHtml', 'listLanguages', 'register', 'registered']
const api = [
  ...methods,
  'createHighlighter',
  'default',
  'fromUnicode',
  'refractor',
  'toAnsi',
  'toLines',
  'toUnicode',
  'toVariant'
]
const entries = {
  '.': api,
  './all': api,
  './block': ['highlightBlock'],
  './code-frame': ['codeFrame'],
  './common': api,
  './core': api,
  './dom': ['addCopyButtons', 'highlightAll'],
  './grammar': [
    'backslash',
    'defineLanguage',
    'identifier',
    'interpolation',
    'lineComment',
    'neutral',
    'operand',
    'pattern',
    'quoted',
    'region',
    'token',
    'unchanged',
    'word',
    'words'
  ],
  './guess': ['guessLanguage'],
  './lazy': ['languageOfFile', 'load', 'loadFor'],
  './lowlight': ['all', 'common', 'createLowlight'],
  './markdown-it': ['default'],
  './markdown-it/core': ['default'],
  './marked': ['default'],
  './marked/core': ['default'],
  './prism': ['fromPrism'],
  './react': ['Code', 'LiveCode'],
  './redeyed': ['default', 'module.exports'],
  './rehype': ['default'],
  './rehype/core': ['default'],
  './repl': ['start'],
  './stream': ['createDocument', 'createHighlightStream'],
  './streamdown': ['createCodePlugin'],
  './themes': ['auto', 'dark', 'fromVsCode', 'inlineStyles', 'light', 'themeToCss'],
  './tokens': ['tokenize'],
  './unilight': ['default', 'format', 'highlight', 'parse']
}

const languages = fs
  .readdirSync(new URL('../lang', import.meta.url))
  .filter((file) => /^[^.]+\.ts$/.test(file))
  .map((file) => file.slice(0, -'.ts'.length))

const importSource = (target) =>
  import(/* @vite-ignore */ `../${sourceOf(target.slice('./dist/'.length, -'.js'.length))}`)

test('the package has these paths', () => {
  const paths = Object.keys(manifest.exports).filter((path) => manifest.exports[path])
  const files = ['./dom.global.js', './package.json', './redeyed.global.js', './themes/*.css', './unilight.global.js']
  expect(paths.sort()).toEqual([...Object.keys(entries), './*', './lang/*', ...files].sort())
})

test('package.json is what `npm run generate` writes, in the same order', () => {
  for (const [field, value] of Object.entries(manifestFields)) {
    expect(JSON.stringify(manifest[field], null, 2)).toBe(JSON.stringify(value, null, 2))
  }
})

test.each(Object.entries(entries))('%s exports these names', async (path, names) => {
  const entry = await importSource(manifest.exports[path].default)
  expect(Object.keys(entry).sort()).toEqual(names.toSorted())
})

test('the default export is the shared highlighter, whose methods are exported too', async () => {
  const core = await import('../core.ts')
  expect(core.default).toBe(core.refractor)
  expect(Object.keys(core.default).sort()).toEqual([...methods, 'languages'].sort())
  for (const method of methods) expect(core.default[method]).toBe(core[method])
})

test.each(languages)('%s exports only its language, under a path that no entry takes', async (name) => {
  expect({...(await import(`../lang/${name}.ts`))}).toEqual({default: expect.objectContaining({name})})
  expect(Object.keys(manifest.exports)).not.toContain(`./${name}`)
})
