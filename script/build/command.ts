// Node spends longer finding and linking modules than the command does on a small file, so the command is one file,
// with a copy of the engine. What it loads with `import()` stays outside, such as the languages, the reader of theme
// files and the REPL, and shares no module with it.
import path from 'node:path'
import {build, type Plugin, transform} from 'esbuild'
import {dist, pathIn, specifier, write} from './files.ts'
import {licencesOf} from './licences.ts'

const command = 'src/cli/main.js'

const builtInImport = /^import (\w+|\{[^}]*\}) from ("node:[\w/]+");$/gm

/** Node 21 and the first releases of 22 have no `getBuiltinModule`. */
const prelude =
  'const _native = globalThis.process.getBuiltinModule ?? (await import("node:module")).createRequire(import.meta.url);'

export async function bundleCommand(): Promise<void> {
  const outside: Plugin = {
    name: 'outside',
    setup({onResolve}) {
      onResolve({filter: /^\./}, (request) => {
        const file = pathIn(dist, path.join(request.resolveDir, request.path))
        return request.kind === 'dynamic-import' ? {path: specifier(command, file), external: true} : undefined
      })
    }
  }
  const {outputFiles, metafile} = await build({
    entryPoints: [command],
    absWorkingDir: dist,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [outside],
    metafile: true,
    logLevel: 'silent',
    write: false
  })
  // Every start parses the whole file, and a short one saves two milliseconds in a hundred.
  const {code} = await transform(requiringBuiltIns(outputFiles[0].text), {format: 'esm', minify: true})
  write(command, code + licencesOf(Object.keys(metafile.inputs).map((file) => path.resolve(dist, file))))
}

/** To import a built-in module, Node reads every export of it, and so loads streams and much else that is not needed. */
function requiringBuiltIns(code: string): string {
  const [, shebang, rest] = /^(#![^\n]*\n)(.*)/s.exec(code)!
  const required = (_: string, names: string, id: string) => `const ${names.replaceAll(' as ', ': ')} = _native(${id});`
  return `${shebang}${prelude}\n${rest.replace(builtInImport, required)}`
}
