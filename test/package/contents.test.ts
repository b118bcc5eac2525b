// What the package holds, and what of it reaches a user's bundle.
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {filesBelow} from '../../script/build/files.ts'
import {entryNames, sourceOf} from '../../script/entries.ts'
import * as constants from '../../src/lexer/constants.ts'
import * as format from '../../src/packed/format.ts'
import {createProject} from './install.ts'

const {folder, evaluate} = createProject({link: ['react', 'refractor']})
const installed = path.join(folder, 'node_modules/hastlight')
const read = (file) => fs.readFileSync(path.join(installed, 'dist', file), 'utf8')

async function filesInBundle(...languages) {
  const imports = languages.map((name) => `export {default as ${name}} from 'hastlight/lang/${name}'`)
  const stdin = {contents: ["export * from 'hastlight/core'", ...imports].join('\n'), resolveDir: folder}
  const absWorkingDir = path.join(installed, 'dist')
  const {metafile} = await build({stdin, absWorkingDir, bundle: true, format: 'esm', metafile: true, write: false})
  return Object.keys(Object.values(metafile.outputs)[0].inputs)
}

test('an install is at most 1,100 files and 4.5 MB', () => {
  const sizes = filesBelow(installed).map((file) => fs.statSync(path.join(installed, file)).size)
  expect(sizes.length).toBeLessThanOrEqual(1100)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(4_500_000)
})

test.each(entryNames)('%s.js exports the names of its source, and no more', async (name) => {
  const source = await import(/* @vite-ignore */ `../../${sourceOf(name)}`)
  const names = evaluate(`console.log(Object.keys(await import('./node_modules/hastlight/dist/${name}.js')).join())`)
  expect(names).toBe(Object.keys(source).sort().join())
})

test.each(['engine.js', 'unpack.js'])('%s has its numbers inlined, and its functions in parentheses', (file) => {
  const code = read(file)
  expect(code).not.toMatch(new RegExp(`\\b(?:${Object.keys({...constants, ...format}).join('|')}|TOOLS)\\b`))
  expect(code).not.toMatch(/^(?:var |function |const \w+ = \d+;)/m)
  expect(code).toMatch(/^const \w+ = \(function/m)
})

test('packed languages share those that they are built on, and bring no compiler', async () => {
  const files = await filesInBundle('tsx')
  expect(files).toEqual(expect.arrayContaining(['lang/javascript.js', 'lang/jsx.js', 'lang/typescript.js']))
  expect(files).not.toContain('compiler.js')
})

test('other languages share the compiler', async () => {
  expect(await filesInBundle('ada', 'cobol')).toContain('compiler.js')
  for (const name of ['ada', 'cobol']) expect(read(`lang/${name}.js`)).toContain('from"../compiler.js"')
})
