// Writes a module for each source file, so that a bundler keeps only what is used, except that the engine is one module.
// Everyone needs all of it, it holds the state that the entries share, and V8 calls fastest within a module.
import fs from 'node:fs'
import path from 'node:path'
import {build, type Plugin, transform} from 'esbuild'
import {packedLanguages, packedModuleOf} from '../pack/module.ts'
import {withEagerFunctions} from './eager-functions.ts'
import {filesBelow, outputOf, pathIn, relink, root, specifier, write} from './files.ts'
import {withoutConstants} from './inline-constants.ts'
import {shortNames} from './private-names.ts'
import {standaloneOf} from './standalone.ts'

export const engine = 'engine.js'

const engineFiles =
  /^src\/(?:lexer\/|highlighter\/(?:create|pipeline|registry|shared)\.|render\/(?:html\/|(?:budget|classes|index-or-end|nodes|tree)\.))/

/** The names that other modules import from each of the engine's files. */
const wanted = new Map<string, Set<string>>()

const read = (file: string): string => withoutConstants(fs.readFileSync(path.join(root, file), 'utf8'))

export function sourceFiles(): string[] {
  const modules = ['entries', 'lang', 'src'].flatMap((folder) =>
    filesBelow(path.join(root, folder)).map((file) => `${folder}/${file}`)
  )
  return ['core.ts', 'index.ts', ...modules].filter((file) => file.endsWith('.ts') && !engineFiles.test(file))
}

export async function writeModule(file: string): Promise<void> {
  const {code} = await transform(
    packedLanguages.some((name) => file === `lang/${name}.ts`) ? await packedModuleOf(file.slice(5, -3)) : read(file),
    {loader: 'ts', target: 'es2022', sourcefile: file}
  )
  for (const [, names, relative] of code.matchAll(/^(?:im|ex)port \{([^}]*)\} from "(\.[^"]+)"/gm)) {
    const imported = path.posix.join(path.posix.dirname(file), relative)
    if (!engineFiles.test(imported)) continue
    const list = names.split(',').map((name) => name.trim().split(' ')[0])
    wanted.set(imported, new Set([...(wanted.get(imported) ?? []), ...list]))
  }
  const targetOf = (imported: string) => {
    if (engineFiles.test(imported)) return engine
    return file.startsWith('src/highlighter/lazy/') ? standaloneOf(outputOf(imported)) : outputOf(imported)
  }
  write(outputOf(file), relink(file.startsWith('src/grammar/') ? withEagerFunctions(code) : code, file, targetOf))
}

/** Comes after the other modules, since it exports just what they import. */
export async function writeEngine(): Promise<void> {
  const variables = new Set<string>()
  const onlyEngine: Plugin = {
    name: 'only-engine',
    setup({onResolve, onLoad}) {
      onResolve({filter: /^\./}, (request) => {
        const file = pathIn(root, path.join(request.resolveDir, request.path))
        return engineFiles.test(file) ? undefined : {path: specifier(engine, outputOf(file)), external: true}
      })
      onLoad({filter: /\.ts$/}, (module) => {
        const contents = read(pathIn(root, module.path))
        for (const [name] of contents.matchAll(/(?<=^let )\w+/gm)) variables.add(name)
        return {contents, loader: 'ts'}
      })
    }
  }
  const exports = [...wanted].map(([file, names]) => `export {${[...names].sort()}} from './${file}'`)
  const {outputFiles} = await build({
    stdin: {contents: exports.sort().join('\n'), resolveDir: root},
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    plugins: [onlyEngine],
    ...shortNames,
    logLevel: 'silent',
    write: false
  })
  // esbuild makes a `var` of each `const`, and V8 then loads it at every use.
  const restore = (line: string, name: string) => (variables.has(name) ? line : `const ${name}`)
  write(engine, withEagerFunctions(outputFiles[0].text.replace(/^var (\w+)(?= =)/gm, restore)))
}
