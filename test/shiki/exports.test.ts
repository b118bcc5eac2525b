import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {expect, onTestFinished, test} from 'vitest'
import {parsed} from '../../script/build/syntax.ts'
import {ofBoth} from './support.ts'

const root = fileURLToPath(new URL('../..', import.meta.url))
const [own, real] = ['packages/shiki', 'node_modules/shiki'].map((folder) => path.join(root, folder))
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
const importIn = (folder, file) => import(pathToFileURL(path.join(folder, file)).href)

const modules = Object.values(manifestOf(real).exports)
  .flatMap((target) => (typeof target === 'string' ? target : Object.values(target)))
  .filter((file) => file.endsWith('.mjs'))

test('the import paths and the version are those of the installed Shiki', () => {
  const [ours, theirs] = [own, real].map(manifestOf)
  expect(ours.exports).toEqual(theirs.exports)
  expect(ours.version).toBe(theirs.version)
  expect(ours.dependencies).toEqual({...theirs.dependencies, '@shikijs/primitive': theirs.version})
})

test.each(modules)('%s has the same exports', async (file) => {
  const kindsIn = async (folder) =>
    Object.entries(await importIn(folder, file)).map(([name, value]) => [name, typeof value])
  expect(await kindsIn(own)).toEqual(await kindsIn(real))
})

test.each(['langs', 'themes'])('dist/%s has the same files', (folder) => {
  const [ours, theirs] = [own, real].map((each) => fs.readdirSync(path.join(each, 'dist', folder)).sort())
  expect(ours).toEqual(theirs)
})

test('a file of a language, and the WebAssembly, are Shiki’s', async () => {
  const [ours, theirs] = await Promise.all([own, real].map((folder) => importIn(folder, 'dist/langs/js.mjs')))
  expect(ours.default).toBe(theirs.default)
  const [binary, original] = [own, real].map((folder) => fs.readFileSync(path.join(folder, 'dist/onig.wasm')))
  expect(binary.equals(original)).toBe(true)
})

test('the lists of languages and themes are the same, and give real grammars', async () => {
  const [ours, theirs] = await ofBoth(async (shiki) => ({
    info: JSON.stringify([shiki.bundledLanguagesInfo, shiki.bundledThemesInfo]),
    names: ['Languages', 'LanguagesAlias', 'LanguagesBase', 'Themes'].map((name) =>
      Object.keys(shiki[`bundled${name}`])
    ),
    grammars: (await shiki.bundledLanguages.html()).default
  }))
  expect(ours).toEqual(theirs)
})

/** The names that a declaration file exports, through its `export *` from files of the same package. */
function declaredIn(file) {
  const {staticExports} = parsed(fs.readFileSync(file, 'utf8'), 'types.d.ts').module
  return staticExports
    .flatMap(({entries}) => entries)
    .flatMap(({exportName, moduleRequest}) => {
      const from = moduleRequest?.value
      if (exportName.name || !from?.startsWith('.')) return exportName.name ?? []
      return declaredIn(path.join(path.dirname(file), from.replace(/mjs$/, 'd.mts')))
    })
}

test('every name that Shiki declares is declared, and a program for Shiki type-checks', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-shiki-types-'))
  onTestFinished(() => fs.rmSync(folder, {recursive: true}))
  fs.mkdirSync(path.join(folder, 'node_modules'))
  fs.symlinkSync(own, path.join(folder, 'node_modules/shiki'), 'junction')
  const uses = modules.map((file, index) => {
    const names = declaredIn(path.join(real, file.replace(/mjs$/, 'd.mts')))
    return `export type {${names.map((name) => `${name} as ${name}${index}`)}} from 'shiki/${file.slice(2)}'`
  })
  const program = `
    import {type BundledLanguage, codeToHtml, createHighlighter, type Highlighter, type ShikiTransformer} from 'shiki'
    import {createHighlighterCore} from 'shiki/core'
    import {createJavaScriptRegexEngine} from 'shiki/engine/javascript'
    import js from 'shiki/langs/js.mjs'
    import nord from 'shiki/themes/nord.mjs'
    import type {ThemedToken} from 'shiki/types'
    const lang: BundledLanguage = 'ts'
    // @ts-expect-error
    const unknown: BundledLanguage = 'no such language'
    const transformer: ShikiTransformer = {line(node) { this.addClassToHast(node, 'a') }}
    const html: string = await codeToHtml('a', {lang, theme: 'nord', transformers: [transformer]})
    const highlighter: Highlighter = await createHighlighter({langs: [lang], themes: ['nord'], textMateLangs: ['cpp']})
    const tokens: ThemedToken[][] = highlighter.codeToTokensBase('a', {lang})
    await createHighlighterCore({langs: [js], themes: [nord], engine: createJavaScriptRegexEngine(), textMateLangs: []})`
  fs.writeFileSync(path.join(folder, 'program.mts'), [...uses, program].join('\n'))
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  const flags = '--noEmit --strict --module nodenext --target esnext program.mts'.split(' ')
  const {stdout, status} = spawnSync(process.execPath, [tsc, ...flags], {cwd: folder, encoding: 'utf8'})
  expect(uses.join()).toContain('BundledTheme as')
  expect({stdout, status}).toEqual({stdout: '', status: 0})
})
