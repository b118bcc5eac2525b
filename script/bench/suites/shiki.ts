// hastlight-shiki beside Shiki. A new process imports the package, makes a highlighter with two themes, and turns the
// fenced blocks of the folders' Markdown into HTML, with four transformers. Both are also bundled for a browser.
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build, type Metafile} from 'esbuild'
import {marked} from 'marked'
import {bundledLanguages} from 'shiki/langs'
import {inTurns, runNode} from '../cold.ts'
import type {Suite} from '../options.ts'
import {packageRoot} from '../programs.ts'

const BLOCKS = 1200

const packages = {
  'hastlight-shiki': path.join(packageRoot, 'packages/shiki/dist/index.mjs'),
  shiki: path.join(packageRoot, 'node_modules/shiki/dist/index.mjs')
}

const builder = `
  import {json} from 'node:stream/consumers'
  const blocks = await json(process.stdin)
  const start = performance.now()
  const {createHighlighter} = await import(process.argv[1])
  const marks = await import('@shikijs/transformers')
  const imported = performance.now()
  const themes = {light: 'github-light', dark: 'github-dark'}
  const langs = [...new Set(blocks.map(({lang}) => lang))]
  const highlighter = await createHighlighter({themes: Object.values(themes), langs})
  const made = performance.now()
  const transformers = ['NotationDiff', 'NotationFocus', 'NotationHighlight', 'MetaHighlight'].map((name) => marks['transformer' + name]())
  for (const {code, lang, meta} of blocks) {
    const html = highlighter.codeToHtml(code, {lang, themes, defaultColor: false, meta: {__raw: meta}, transformers})
    if (!html.includes('--shiki-dark')) throw new Error('Nothing was highlighted')
  }
  const end = performance.now()
  console.log(JSON.stringify({load: imported - start, make: made - imported, work: end - made, total: end - start}))`

/** The blocks are spread evenly over all that name a language of Shiki's. */
function readBlocks(folders: string[]): {code: string; lang: string; meta: string}[] {
  const files = folders.flatMap((folder) =>
    fs
      .readdirSync(folder, {recursive: true, withFileTypes: true})
      .filter((file) => file.isFile() && /\.mdx?$/.test(file.name))
  )
  const all = files
    .map((file) => path.join(file.parentPath, file.name))
    .sort()
    .flatMap((file) => marked.lexer(fs.readFileSync(file, 'utf8')))
    .flatMap((token) => {
      const [, lang, meta] = (token.type === 'code' && /^([\w+#-]+) *(.*)/.exec(token.lang ?? '')) || []
      return token.type === 'code' && Object.hasOwn(bundledLanguages, lang) ? {code: token.text, lang, meta} : []
    })
  const count = Math.min(BLOCKS, all.length)
  return Array.from({length: count}, (_, index) => all[Math.floor((index / count) * all.length)])
}

/** What a page fetches to show JavaScript in one theme: the entry, and the parts that this loads on demand. */
async function fetchedBytes(file: string, onDemand: RegExp): Promise<number> {
  const contents = `import {codeToHtml} from ${JSON.stringify(file)}
    globalThis.result = await codeToHtml(code, {lang: 'js', theme: 'github-dark'})`
  const {outputFiles, metafile} = await build({
    stdin: {contents, resolveDir: packageRoot},
    absWorkingDir: packageRoot,
    outdir: 'out',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false
  })
  const names = withImports(metafile, (entry) => entry === '<stdin>' || onDemand.test(entry))
  const fetched = outputFiles.filter((output) => names.has(path.relative(packageRoot, output.path)))
  return fetched.reduce((sum, {contents}) => sum + gzipSync(contents, {level: 9}).length, 0)
}

function withImports({outputs}: Metafile, isFetched: (entry: string) => boolean): Set<string> {
  const names = new Set(Object.keys(outputs).filter((name) => isFetched(outputs[name].entryPoint ?? '')))
  for (const name of names) {
    for (const {kind, path} of outputs[name].imports) if (kind === 'import-statement') names.add(path)
  }
  return names
}

const grammarAndTheme = /@shikijs\/(?:langs|themes)\/dist\/(?:javascript|github-dark)\.mjs$/
const loadedOnDemand = [/hastlight\/lang\/(?:javascript|jsdoc|regex)\.js$/, /shiki\/dist\/wasm\.mjs$/]

export const shiki: Suite = {
  name: 'shiki',
  async run(_, {folders, rounds}) {
    const blocks = readBlocks(folders)
    const input = JSON.stringify(blocks)
    const times = inTurns<string, 'load' | 'make' | 'work' | 'total'>(Object.values(packages), rounds, (file) =>
      JSON.parse(runNode(['--input-type=module', '--eval', builder, pathToFileURL(file).href], input).output)
    )
    const rows = Object.entries(packages).map(async ([name, file], index) => {
      const {load, make, work, total} = times[index]
      const bytes = await fetchedBytes(file, new RegExp(`${grammarAndTheme.source}|${loadedOnDemand[index].source}`))
      return [name, load, make, work, total, total / times[0].total, bytes / 1000]
    })
    return [
      {
        title: `${blocks.length} blocks of documentation, in milliseconds (lower is better)`,
        columns: ['package', 'import', 'highlighter', 'blocks', 'total', '×', 'kB in a browser'],
        rows: await Promise.all(rows),
        notes: [`The median of ${rounds} processes. kB: gzipped, to show JavaScript in one theme with \`codeToHtml\`.`]
      }
    ]
  }
}
