// `require` of the packed package: in Node, in bundlers and in Jest.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import {describe, expect, test} from 'vitest'
import {entries, functions} from '../../script/entries.ts'
import {createProject, root} from './install.ts'

const {folder, write, node, evaluate} = createProject({link: ['react', 'react-dom', 'refractor']})
const keyword = '<span class="token keyword control-flow">return</span>'
const languages = fs
  .readdirSync(path.join(folder, 'node_modules/hastlight/dist/lang'))
  .flatMap((file) => file.match(/.+(?=\.js$)/) ?? [])
const specifiers = Object.keys(entries)
  .filter((entry) => !functions.includes(entry))
  .flatMap((entry) => (entry.endsWith('*') ? languages.map((name) => entry.replace('*', name)) : entry))
  .map((entry) => path.posix.join('hastlight', entry))
const manual = fs.readFileSync(path.join(root, 'docs/install.md'), 'utf8')
const [requireExample] = manual.match(/(?<=```cjs\n)[^`]+/)
const jestExample = `const {highlightToHtml} = require('hastlight')
  test('a number is a token', () => expect(highlightToHtml('1', 'js')).toBe('<span class="token number">1</span>'))`

write('specifiers.json', JSON.stringify(specifiers))
write(
  'requires.cjs',
  `require('hastlight/core').register(require('hastlight/python').default)
  require('hastlight/core').alias('python', 'snake')`
)
write(
  'both.js',
  `import {highlightToHtml} from 'hastlight/core'
  import './requires.cjs'
  console.log(highlightToHtml('return', 'snake'))`
)

describe('in Node', () => {
  test('every entry and language is the same, required or imported', () => {
    write(
      'same.cjs',
      `Promise.all(require('./specifiers.json').map(async (specifier) => {
        const required = require(specifier)
        const imported = Object.entries(await import(specifier))
        return imported.length > 0 && imported.every(([name, value]) => required[name] === value) && specifier
      })).then((same) => console.log(JSON.stringify(same)))`
    )
    expect(JSON.parse(node('same.cjs'))).toEqual(specifiers)
  })

  test('the example in the manual prints what it states', () => {
    write('example.cjs', requireExample)
    expect(node('example.cjs')).toBe(requireExample.match(/(?<=\/\/=> ).*/)[0])
  })

  test('a program that imports and requires has one registry', () => {
    expect(node('both.js')).toBe(keyword)
  })
})

describe('a bundle that imports and requires has one registry', () => {
  test.each(['browser', 'node'])('from esbuild, for the platform %s', async (platform) => {
    const outfile = `${platform}.cjs`
    await esbuild.build({entryPoints: ['both.js'], absWorkingDir: folder, platform, bundle: true, outfile})
    expect(node(outfile)).toBe(keyword)
  })

  test('from Vite', async () => {
    const lib = {entry: 'both.js', formats: ['es'], fileName: 'bundle'}
    await vite.build({root: folder, configFile: false, logLevel: 'silent', build: {lib, outDir: 'vite'}})
    expect(node('vite/bundle.js')).toBe(keyword)
  })
})

test('Jest, with no configuration, gets what an import gets, in its node and jsdom environments', () => {
  const sample = '<a b="é😀">\r\n# c\nif (d) return `e${1}` // f\n'
  const expected = evaluate(`
    import {highlight, listLanguages} from 'hastlight'
    const names = {}
    for (const specifier of ${JSON.stringify(specifiers)}) names[specifier] = Object.keys(await import(specifier))
    const trees = listLanguages().map((name) => [name, highlight(${JSON.stringify(sample)}, name)])
    console.log(JSON.stringify({names, trees}))`)
  const suite = `
    const {names, trees} = require('./expected.json')

    test('load registers in the shared registry', async () => {
      const {highlightToHtml, registered} = require('hastlight/core')
      expect(registered('python')).toBe(false)
      await require('hastlight/lazy').load('py')
      expect(highlightToHtml('return', 'python')).toBe(${JSON.stringify(keyword)})
    })

    test('every entry and language has its names', () => {
      for (const specifier in names) expect(Object.keys(require(specifier)).sort()).toEqual(names[specifier])
    })

    test('every language gives the same tree', () => {
      const {highlight} = require('hastlight')
      for (const [name, tree] of trees) expect(highlight(${JSON.stringify(sample)}, name)).toEqual(tree)
    })

    test('a Prism grammar runs on refractor, which is only an ES module', () => {
      const {highlightToHtml, register} = require('hastlight/core')
      register(require('hastlight/prism').fromPrism((Prism) => { Prism.languages.mine = {keyword: /return/} }))
      expect(highlightToHtml('return', 'mine')).toBe('<span class="token keyword">return</span>')
    })

    test('the component renders', () => {
      globalThis.TextEncoder ??= require('node:util').TextEncoder // react-dom needs it, and jsdom has none
      const code = require('react').createElement(require('hastlight/react').Code, {language: 'js'}, 'return')
      expect(require('react-dom/server.node').renderToStaticMarkup(code)).toContain(${JSON.stringify(keyword)})
    })

    test('a document grows', () => {
      const {highlight, toLines} = require('hastlight')
      const text = require('hastlight/stream').createDocument('js')
      text.append('let a\\n1')
      expect(text.tree).toEqual(toLines(highlight('let a\\n1', 'js')))
    })`
  write('jest/example.test.js', jestExample)
  write('jest/package.json', '{}')
  write('jest/expected.json', expected)
  for (const name of ['node', 'jsdom']) write(`jest/${name}.test.js`, `/** @jest-environment ${name} */${suite}`)

  const jest = path.join(root, 'node_modules/jest/bin/jest.js')
  const args = [jest, '--json', '--runInBand', '--cacheDirectory', path.join(folder, 'cache')]
  const {stdout, stderr} = spawnSync(process.execPath, args, {cwd: path.join(folder, 'jest'), encoding: 'utf8'})
  expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({success: true, numPassedTests: 13})
})
