// What `load` costs a page: Vite builds an app with and without it, and the built app runs in a new process, which
// notes each chunk that it fetches. Sizes are of each chunk gzipped by itself, as a server sends it.
import fs from 'node:fs'
import path from 'node:path'
import {gzipSync} from 'node:zlib'
import {build, type Rolldown} from 'vite'
import {runNode, withFolder} from '../cold.ts'
import type {Suite} from '../options.ts'
import {packageRoot} from '../programs.ts'

type Chunk = Rolldown.OutputChunk

const languages = ['json', 'rust', 'python', 'haskell', 'ada', 'javascript', 'html', 'php', 'markdown']

const core = `import {highlightToHtml} from 'hastlight/core'
  globalThis.show = (code) => highlightToHtml(code, process.argv[2])`
const loading = `${core}
  import {load} from 'hastlight/lazy'
  load(process.argv[2]).then(() => show('1'))`

const loadingFor = `${core}
  import {loadFor} from 'hastlight/lazy'
  loadFor('1', process.argv[2]).then(() => show('1'))`

const hooks = `import fs from 'node:fs'
  export function load(url, context, next) {
    fs.writeSync(1, url + '\\n')
    return next(url, context)
  }`

/** Enough of a page for Vite's code that preloads chunks. */
const host = `import {register} from 'node:module'
  const head = {appendChild() {}}
  globalThis.document = {head, createElement: () => ({}), getElementsByTagName: () => [], querySelector: () => null}
  register(${JSON.stringify(asModule(hooks))})`

export const lazy: Suite = {
  name: 'lazy',
  run: () =>
    withFolder(async (folder) => {
      fs.mkdirSync(path.join(folder, 'node_modules'))
      fs.symlinkSync(packageRoot, path.join(folder, 'node_modules/hastlight'), 'junction')
      fs.writeFileSync(path.join(folder, 'package.json'), '{"type": "module"}')
      const without = await buildApp(folder, core)
      const forBlock = await buildApp(folder, loadingFor)
      const chunks = await buildApp(folder, loading)
      const entry = entryOf(chunks)
      const eager = eagerOf(chunks)
      const rows = languages.map((name) => {
        const {output} = runNode(['--import', asModule(host), path.join(folder, 'dist', entry.fileName), name])
        const fetched = chunks.filter((chunk) => !eager.includes(chunk) && output.includes(chunk.fileName))
        return [name, fetched.length, gzipped(fetched)]
      })
      const added = (app: Chunk[]) => (gzipped(eagerOf(app)) - gzipped(without)).toLocaleString('en')
      return [
        {
          title: 'The first `load` in an app that Vite built (lower is better)',
          columns: ['language', 'requests', 'gzipped bytes'],
          rows,
          notes: [
            `\`load\` adds ${added(chunks)} gzipped bytes to the entry, and \`loadFor\` ${added(forBlock)}.`,
            `The build has ${chunks.length} chunks.`
          ]
        }
      ]
    })
}

async function buildApp(root: string, code: string): Promise<Chunk[]> {
  const input = path.join(root, 'main.js')
  fs.writeFileSync(input, code)
  const result = await build({root, configFile: false, logLevel: 'silent', build: {rolldownOptions: {input}}})
  return (result as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk')
}

const entryOf = (chunks: Chunk[]) => chunks.find(({isEntry}) => isEntry) as Chunk

function eagerOf(chunks: Chunk[]): Chunk[] {
  const entry = entryOf(chunks)
  return chunks.filter((chunk) => chunk === entry || entry.imports.includes(chunk.fileName))
}

function gzipped(chunks: Chunk[]): number {
  return chunks.reduce((sum, {code}) => sum + gzipSync(code, {level: 9}).length, 0)
}

function asModule(code: string): string {
  return `data:text/javascript,${encodeURIComponent(code)}`
}
