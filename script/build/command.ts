// Node spends longer finding and linking modules than the command does on a small file, so the command is one file,
// with a copy of the engine. What it loads with `import()` stays outside, such as the languages, the reader of theme
// files and the REPL, and shares no module with it.
import {isBuiltin} from 'node:module'
import {type Plugin, rolldown} from 'rolldown'
import {outputOf, specifier, write, written} from './files.ts'
import {licencesOf} from './licences.ts'
import {importedFile, readingSources} from './sources.ts'

const source = 'src/cli/main.ts'
const command = outputOf(source)

/** Node 21 and the first releases of 22 have no `getBuiltinModule`. */
const prelude =
  'const _native = globalThis.process.getBuiltinModule ?? (await import("node:module")).createRequire(import.meta.url);'

/** To import a built-in module, Node reads every export of it, and so loads streams and much else that is not needed. */
const requiringBuiltIns: Plugin = {
  name: 'requiring-built-ins',
  resolveId: (id, _, {kind}) => (isBuiltin(id) && kind !== 'dynamic-import' ? `\0${id}` : undefined),
  load: (id) => (id.startsWith('\0node:') ? `module.exports = _native('${id.slice(1)}')` : undefined)
}

const outside: Plugin = {
  name: 'outside',
  resolveId(id, importer, {kind}) {
    if (kind !== 'dynamic-import' || isBuiltin(id)) return
    const file = outputOf(importedFile(id, importer!))
    if (!written.has(file)) throw new Error(`The command imports ${file}: add its source to \`commandParts\``)
    return {id: specifier(command, file), external: true}
  }
}

export async function bundleCommand(): Promise<void> {
  const bundle = await rolldown({
    ...readingSources(source, requiringBuiltIns, outside),
    platform: 'neutral',
    resolve: {mainFields: ['module', 'main']}
  })
  // Every start parses the whole file, and a short one saves two milliseconds in a hundred.
  const [{code, moduleIds}] = (await bundle.generate({codeSplitting: false, minify: true, postBanner: prelude})).output
  write(command, code + licencesOf(moduleIds))
}
