// Writes the ES modules. Each piece of code is in them once: the bundler joins the source files that are always
// needed together, so a user's bundler can still leave out whole files.
import path from 'node:path'
import {transform} from 'esbuild'
import {type ChunkingContext, type Plugin, type PreRenderedChunk, rolldown} from 'rolldown'
import {entryNames, sourceOf} from '../entries.ts'
import {languageFolders, languageNames, outputOf, pathIn, root, write} from './files.ts'
import {licencesOf} from './licences.ts'
import {isPart, placingParts, usualParts} from './parts.ts'
import {withShortFields} from './private-fields.ts'
import {importedFile, isPackage, readingSources} from './sources.ts'
import {copyingStandalone, isStandalone} from './standalone.ts'
import {withEagerFunctions, withNumbersInlined, withoutBareImports} from './syntax.ts'

export const engine = 'engine.js'
export const liveCode = 'src/hosts/react/live-code.ts'
export const codeFrame = 'src/code-frame/frame.ts'
export const deferring = 'src/highlighter/deferred.ts'
export const domScript = 'src/hosts/dom/script.ts'

/**
 * The modules that run whole on a cold page. The engine holds the state that the entries share. A language imports one
 * of the others, and never the engine.
 */
const runtimes: Record<string, RegExp> = {
  engine:
    /^src\/(?:lexer\/(?!constants)|highlighter\/(?:create|pipeline|registry|shared)\.|render\/(?:html\/|(?:budget|classes|index-or-end|nodes|tree)\.))/,
  unpack: /^src\/packed\//,
  compiler: /^src\/(?:compiler\/|grammar\/(?!check|groups|vocabulary))/
}

/** Small functions with no state. A runtime has its own copy, so that it imports nothing. */
const copiedHelpers = [
  'src/errors/type-error.ts',
  'src/grammar/pattern.ts',
  'src/render/escape.ts',
  'src/render/prefix.ts'
]

function runtimeOf(id: string): string | undefined {
  const [file, owner] = pathIn(root, id).split('?')
  return Object.keys(runtimes).find((name) => (owner ? name === owner : runtimes[name].test(file)))
}

const entryFiles = entryNames.map(sourceOf)

/** Files that stay apart from their entry, so that a bundle which uses another of its exports leaves them out. */
const optional = [
  'src/detect/index.ts',
  'src/highlighter/lazy/load.ts',
  'src/hosts/dom/copy-buttons.ts',
  'src/hosts/dom/highlight-all.ts',
  'src/generated/lowlight-all.ts',
  'src/generated/lowlight-common.ts',
  'src/render/ansi/to-ansi.ts',
  'src/render/lines/to-lines.ts',
  'src/render/unicode/from-unicode.ts',
  'src/render/unicode/to-unicode.ts'
]

/** What `LiveCode` shares with `Code`. In the file of a client component, a server could not call it. */
const sharedWithLiveCode = /^src\/hosts\/react\/(?!(?:code|line-renderer|live-\w+)\.)/

/** Nearly all who need one of these need the other. */
const loading = /^src\/highlighter\/lazy\/(?:catalog|rounds)\./

/** What the command loads with `import()`, besides entries and languages. */
export const commandParts = [
  'src/cli/is-json.ts',
  'src/cli/repl.ts',
  'src/cli/theme-file.ts',
  'src/highlighter/lazy/every-row.ts'
]

/** Only an ES module, which Jest could not load, and mostly a table that is not needed. So the part in use is copied in. */
const copiedPackage = 'get-east-asian-width'

const linking: Plugin = {
  name: 'linking',
  resolveId(specifier, importer) {
    if (!importer || specifier === copiedPackage) return
    if (isPackage(specifier)) return {id: specifier, external: true, moduleSideEffects: false}
    const file = importedFile(specifier, importer)
    // Left to the bundler, an entry's code could move out of the file that `sideEffects` names, or gain exports.
    const isBetweenEntries = entryFiles.includes(file) && entryFiles.includes(pathIn(root, importer))
    if (isBetweenEntries) return {id: `./${outputOf(file)}`, external: true, moduleSideEffects: true}
    const runtime = runtimeOf(importer)
    const isOwn = runtimeOf(path.join(root, file)) === runtime
    if (runtime && !isOwn && copiedHelpers.includes(file)) return `${path.join(root, file)}?${runtime}`
  }
}

/** The name of the file that a module must be in, if that is not left to the bundler. */
function fileOf(id: string, context: ChunkingContext): string | undefined {
  const file = pathIn(root, id)
  if (sharedWithLiveCode.test(file)) return 'react-shared'
  if (loading.test(file)) return 'catalog'
  if (usualParts.test(file)) return 'compiler'
  if (!isPart(file)) return runtimeOf(id)
  const files = new Set(context.getModuleInfo(id)!.importers.map((each) => fileOf(each, context) ?? each))
  const [only] = files
  // A part that only one file imports is in that file. The bundler sees to that for a language's own.
  if (files.size === 1) return path.isAbsolute(only) ? undefined : only
  return file.split('.ts')[0]
}

function fileNameOf({name, facadeModuleId}: PreRenderedChunk): string {
  if (isStandalone(facadeModuleId)) return `standalone/${name.split('.')[0]}.js`
  return name in runtimes || name.startsWith('lang/') ? '[name].js' : 'src/[name].js'
}

export async function writeModules(): Promise<void> {
  const languages = languageNames.map((name) => `lang/${name}.ts`)
  const files = [...entryFiles, ...languages, ...optional, ...commandParts, liveCode, codeFrame, deferring, domScript]
  const input = Object.fromEntries(files.map((file) => [outputOf(file).slice(0, -3), path.join(root, file)]))
  const bundle = await rolldown({
    ...readingSources(input, linking, copyingStandalone, placingParts),
    preserveEntrySignatures: 'allow-extension'
  })
  const {output} = await bundle.generate({
    chunkFileNames: fileNameOf,
    codeSplitting: {includeDependenciesRecursively: false, groups: [{name: fileOf}]},
    comments: {annotation: true, jsdoc: false},
    minifyInternalExports: false
  })
  for (const chunk of output) {
    if (chunk.type !== 'chunk') continue
    write(chunk.fileName, (await finished(chunk.fileName, chunk.code)) + licencesOf(chunk.moduleIds))
  }
}

/** Languages are most of the package, and are data that nobody steps through. */
async function finished(file: string, code: string): Promise<string> {
  if (languageFolders.includes(file.split('/')[0]))
    return (await transform(withoutBareImports(code), {format: 'esm', minify: true})).code
  const inlined = await withNumbersInlined(file === engine ? await withShortFields(code) : code)
  return file.slice(0, -'.js'.length) in runtimes ? withEagerFunctions(inlined) : inlined
}
