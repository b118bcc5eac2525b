// Node spends longer finding and linking modules than running them, so it gets an entry as one file. That imports the
// engine, which keeps the registry shared with the other entries, and it makes a language only when that is first used.
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {build, type Plugin} from 'esbuild'
import type {Language} from '../../src/grammar/types.ts'
import {bundles} from '../entries.ts'
import {dist, pathIn, write, written} from './files.ts'
import {engine} from './modules.ts'

const languageImport = /^import \w+ from "(\.\/lang\/.+)";\n/gm

export async function bundleForNode(entry: string): Promise<void> {
  const sharing: Plugin = {
    name: 'sharing',
    setup({onResolve}) {
      onResolve({filter: /^\./}, (request) => {
        const file = pathIn(dist, path.join(request.resolveDir, request.path))
        const name = file.replace(/\.js$/, '')
        if (bundles.includes(name)) return {path: `./${name}.node.js`, external: true}
        return file === engine ? {path: `./${engine}`, external: true} : undefined
      })
    }
  }
  const {outputFiles} = await build({
    stdin: {contents: await deferLanguages(written.get(`${entry}.js`) as string), resolveDir: dist},
    absWorkingDir: dist,
    bundle: true,
    format: 'esm',
    plugins: [sharing],
    logLevel: 'silent',
    write: false
  })
  write(`${entry}.node.js`, outputFiles[0].text)
}

/** esbuild puts a module that is required, and all that it imports, in functions that run when they are called. */
async function deferLanguages(code: string): Promise<string> {
  const files = [...code.matchAll(languageImport)].map(([, file]) => file)
  if (files.length === 0) return code
  const modules = new Map<Language, string>()
  for (const file of files) {
    modules.set((await import(pathToFileURL(path.join(dist, file)).href)).default, `require("${file}").default`)
  }
  const calls = new Map<Language, string>()
  function add(language: Language, expression: string): void {
    if (calls.has(language)) return
    const names = JSON.stringify([language.name, ...language.aliases])
    // A language with no module of its own, such as `xml`, is reached through one that uses it.
    language.uses?.forEach((used, index) => void add(used, modules.get(used) ?? `${expression}.uses[${index}]`))
    calls.set(language, `registerDeferred(${names}, () => ${expression});`)
  }
  for (const [language, expression] of modules) add(language, expression)
  const rest = code.replace(languageImport, '').replace(/^register\(.*\n/gm, '')
  return [rest, 'import {registerDeferred} from "./src/highlighter/deferred.js";', ...calls.values()].join('\n')
}
