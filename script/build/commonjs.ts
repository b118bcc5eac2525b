// Writes a copy of the ES modules that Jest can run with no configuration.
import path from 'node:path'
import {type ChunkingContext, type Plugin, type RenderedChunk, rolldown} from 'rolldown'
import {entryNames, functions} from '../entries.ts'
import {deferredEntry, making} from './deferred-languages.ts'
import {dist, languageNames, outputOf, pathIn, write} from './files.ts'
import {engine, liveCode} from './modules.ts'
import {isPackage} from './sources.ts'
import {withLanguageImports} from './syntax.ts'

/** Node's own `require` can load an ES module, but Jest puts its own in that place, and in `node:module` and `process`. */
const nodeRequire =
  'require("node:vm").runInThisContext("process").getBuiltinModule("module").createRequire(__filename)'

const importingLanguages = "import * as made from './languages.js'"

const copying: Plugin = {
  name: 'copying',
  resolveId(specifier, importer) {
    if (!importer) return
    // This package is only an ES module.
    if (specifier.split('/')[0] === 'refractor') return `\0esm:${specifier}`
    if (isPackage(specifier) || specifier === './languages.js') return {id: specifier, external: true}
    const file = pathIn(dist, path.join(path.dirname(importer), specifier))
    if (file === engine) return {id: `./${file}`, external: true}
  },
  async load(id) {
    if (id.startsWith('\0esm:')) return `module.exports = ${nodeRequire}('${id.slice('\0esm:'.length)}')`
    const {dir, name} = path.posix.parse(pathIn(dist, id))
    if (dir === 'lang') return `${importingLanguages}; export default ${making(name)}`
    if (!dir && ['index', 'common'].includes(name)) return `${importingLanguages}\n${await deferredEntry(name, making)}`
  },
  transform: (code) =>
    withLanguageImports(code, (name) => `Promise.resolve({default: require('./languages.js').languages['${name}']()})`)
}

/**
 * Deno's `require` loads ES modules, but matches the same conditions as Jest's, so `exports` cannot keep it from the
 * copy. There the copy of the engine gives way to the original.
 */
function bannerOf({fileName}: RenderedChunk): string {
  if (fileName !== engine) return ''
  return `"use strict";\nif (globalThis.Deno) module.exports = module.require("../${engine}");\nelse {`
}

/** An entry that is a function is the module itself, as Node makes it with the export `'module.exports'`. */
function footerOf({fileName, name, isEntry}: RenderedChunk): string {
  if (fileName === engine) return '}'
  return isEntry && functions.includes(name) ? 'module.exports = exports.default;' : ''
}

function loadsPackage(id: string, context: ChunkingContext): boolean {
  const reached = new Set([id])
  for (const each of reached)
    for (const imported of context.getModuleInfo(each)?.importedIds ?? []) reached.add(imported)
  return [...reached].some(isPackage)
}

/** One file has what several entries share, apart from what loads another package. */
function sharedFileOf(id: string, context: ChunkingContext): string | undefined {
  if (!pathIn(dist, id).startsWith('src/') || id.endsWith(path.normalize(outputOf(liveCode)))) return
  return loadsPackage(id, context) ? path.basename(id, '.js') : 'shared'
}

export async function writeCommonJs(): Promise<void> {
  const files = [...entryNames.map((name) => `${name}.js`), engine]
  const bundle = await rolldown({
    input: [...files, outputOf(liveCode)].map((file) => path.join(dist, file)),
    plugins: [copying],
    platform: 'node',
    preserveEntrySignatures: 'allow-extension',
    makeAbsoluteExternalsRelative: false,
    logLevel: 'silent'
  })
  const {output} = await bundle.generate({
    format: 'cjs',
    exports: 'named',
    esModule: true,
    strict: true,
    // Jest has no `import()` unless it is given a flag.
    dynamicImportInCjs: false,
    chunkFileNames: '_[name].js',
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{name: sharedFileOf, minShareCount: 2}]
    },
    minify: true,
    postBanner: bannerOf,
    postFooter: footerOf
  })
  for (const chunk of output) if (chunk.type === 'chunk') write(`cjs/${chunk.fileName}`, chunk.code)
  for (const name of languageNames) {
    const language = `require('../languages.js').languages['${name}']()`
    write(
      `cjs/lang/${name}.js`,
      `Object.defineProperty(exports, '__esModule', {value: true})\nexports.default = ${language}\n`
    )
  }
}
