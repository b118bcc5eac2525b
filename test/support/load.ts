/**
 * Loads every grammar from source as one bundle, which takes a fraction of the time of some 300 imports. A file that
 * does not load takes down only the languages that import it.
 */
import {readdirSync} from 'node:fs'
import {join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {compileFunction} from 'node:vm'
import {type BuildFailure, build, type Plugin} from 'esbuild'
import type {Language} from '../../src/grammar/types.ts'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export interface Grammars {
  /** By the name of the file. */
  languages: Map<string, Language>
  /** Why each of the others did not load. */
  failures: Map<string, string>
}

export async function loadGrammars(): Promise<Grammars> {
  const names = readdirSync(join(root, 'lang'))
    .filter((file) => /^[^.]+\.ts$/.test(file))
    .map((file) => file.slice(0, -'.ts'.length))
  const loaders: Record<string, () => {default?: Language}> = {}
  compileFunction(await bundle(names), ['loaders'], {filename: 'grammars.js'})(loaders)

  const grammars: Grammars = {languages: new Map(), failures: new Map()}
  for (const [name, load] of Object.entries(loaders)) {
    try {
      const language = load().default
      if (!language) throw new Error('it has no default export')
      grammars.languages.set(name, language)
    } catch (error) {
      grammars.failures.set(name, `lang/${name}.ts does not load: ${(error as Error).message}`)
    }
  }
  return grammars
}

/** Builds again, with a stand-in for each file that has errors, until none is left. */
async function bundle(names: string[], broken = new Map<string, string>()): Promise<string> {
  const contents = names.map((name) => `loaders['${name}'] = () => require('./lang/${name}.ts')`).join('\n')
  try {
    const {outputFiles} = await build({
      stdin: {contents, resolveDir: root},
      absWorkingDir: root,
      bundle: true,
      write: false,
      charset: 'utf8',
      logLevel: 'silent',
      plugins: broken.size > 0 ? [standIns(broken)] : []
    })
    return outputFiles.map((file) => file.text).join('')
  } catch (error) {
    const known = broken.size
    for (const {location, text} of (error as BuildFailure).errors ?? []) {
      if (location && !broken.has(location.file))
        broken.set(location.file, `${location.file}:${location.line}: ${text}`)
    }
    if (broken.size === known) throw error
    return bundle(names, broken)
  }
}

/** A stand-in is CommonJS, so that any name can be imported from it, and throws the error of its file when run. */
function standIns(broken: Map<string, string>): Plugin {
  return {
    name: 'stand-ins',
    setup(bundler) {
      const files = [...broken.keys()].map((file) => file.replace(/\W/g, '.'))
      bundler.onResolve({filter: /^stand-in:/}, ({path}) => ({path, namespace: 'stand-in'}))
      bundler.onLoad({filter: /^/, namespace: 'stand-in'}, ({path}) => ({
        contents: `module.exports = {}; throw new Error(${JSON.stringify(broken.get(path.slice('stand-in:'.length)))})`
      }))
      bundler.onLoad({filter: new RegExp(`(?:${files.join('|')})$`), namespace: 'file'}, ({path}) => {
        const file = relative(root, path).replaceAll('\\', '/')
        return broken.has(file) ? {contents: `export * from 'stand-in:${file}'; export default 0`} : undefined
      })
    }
  }
}
