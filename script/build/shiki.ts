// Writes packages/shiki/dist/. It has its own copy of the lexer, and hastlight's built languages in `hastlight/`.
import fs from 'node:fs'
import path from 'node:path'
import {type Plugin, rolldown} from 'rolldown'
import {shikiFiles} from '../generate-shiki.ts'
import {declarationsFor, withSpecifiers} from './declarations.ts'
import {createFolder, root, written} from './files.ts'
import {importedFile, isPackage, readingSources} from './sources.ts'
import {parsed, withNumbersInlined} from './syntax.ts'

const source = 'packages/shiki/src'
const entries = fs.readdirSync(path.join(root, source, 'entries')).map((file) => `${source}/entries/${file}`)
const platforms = ['node', 'bundled'].map((name) => `${source}/platform/${name}.ts`)
const {write, removeStaleFiles} = createFolder(path.join(root, 'packages/shiki/dist'))

/** An entry keeps Shiki's name for its file, since `shiki/dist/*` is an import path too. */
const outputOf = (file: string): string =>
  path.posix
    .relative(source, file)
    .replace(/^entries\/|\.ts$/g, '')
    .replaceAll('/', '-')

const linking: Plugin = {
  name: 'linking',
  resolveId(id, importer) {
    if (!importer) return
    if (isPackage(id) || id.startsWith('#')) return {id, external: true, moduleSideEffects: false}
    const file = importedFile(id, importer)
    if (file.startsWith('lang/')) return {id: `./hastlight/${file.replace(/\.ts$/, '.js')}`, external: true}
    // Through an `export *` of a package, the bundler would look up each export at run time.
    const isBetweenEntries = entries.includes(file) && importer.includes('/entries/')
    if (isBetweenEntries) return {id: `./${outputOf(file)}.mjs`, external: true, moduleSideEffects: false}
  }
}

async function writeModules(): Promise<void> {
  const input = Object.fromEntries([...entries, ...platforms].map((file) => [outputOf(file), path.join(root, file)]))
  const bundle = await rolldown({...readingSources(input, linking), preserveEntrySignatures: 'strict'})
  const {output} = await bundle.generate({
    entryFileNames: '[name].mjs',
    chunkFileNames: 'part-[name].mjs',
    comments: {annotation: true, jsdoc: false},
    minifyInternalExports: false
  })
  for (const chunk of output) if (chunk.type === 'chunk') write(chunk.fileName, await withNumbersInlined(chunk.code))
}

/** Each language's module, with what it imports. */
function copyLanguages(): void {
  const files = new Set([...written.keys()].filter((file) => file.startsWith('lang/')))
  for (const file of files) {
    const code = written.get(file)!
    write(`hastlight/${file}`, code)
    for (const {moduleRequest} of parsed(code).module.staticImports) {
      files.add(path.posix.join(path.posix.dirname(file), moduleRequest.value))
    }
  }
}

async function writeForwards(): Promise<void> {
  const types = {langs: 'LanguageRegistration[]', themes: 'ThemeRegistrationRaw'}
  for (const folder of ['langs', 'themes'] as const) {
    for (const name of shikiFiles(folder)) {
      write(`${folder}/${name}.mjs`, `export {default} from '@shikijs/${folder}/${name}'\n`)
      write(
        `${folder}/${name}.d.mts`,
        `declare const value: import('@shikijs/types').${types[folder]}\nexport default value\n`
      )
    }
  }
  const {wasmBinaryPromise} = await import('@shikijs/engine-oniguruma/wasm-inlined')
  write('onig.wasm', await wasmBinaryPromise)
  write('onig.d.mts', 'declare const binary: ArrayBuffer\nexport default binary\n')
}

function writeDeclarations(): void {
  for (const [file, text] of declarationsFor(`${source}/tsconfig.json`, entries)) {
    const linked = withSpecifiers(
      text,
      (relative) => `./${outputOf(path.posix.join(path.posix.dirname(file), relative))}.mjs`
    )
    write(`${outputOf(file)}.d.mts`, linked)
  }
}

/** It needs hastlight's own modules to be written. */
export async function writeShikiPackage(): Promise<void> {
  await Promise.all([writeModules(), writeForwards()])
  copyLanguages()
  writeDeclarations()
  if (!process.exitCode) removeStaleFiles()
}
