import fs from 'node:fs'
import path from 'node:path'
import {gzipSync} from 'node:zlib'
import {build} from 'vite'
import {describe, expect, test} from 'vitest'
import * as all from '../../index.ts'
import {rows} from '../../src/generated/loaders.ts'
import {createProject, root} from './install.ts'

const program = `
  import {highlightToHtml, registered} from 'hastlight/core'
  import {languageOfFile, load} from 'hastlight/lazy'
  const name = languageOfFile('run', '#!/usr/bin/env python3')
  load(name).then(() => console.log(highlightToHtml('1', name), registered('rust')))
`
const printed = '<span class="token number">1</span> false'

test('load registers with the shared highlighter', () => {
  expect(createProject().evaluate(program)).toBe(printed)
})

test('the CommonJS copy loads languages too', () => {
  const code = `const {load} = require('./node_modules/hastlight/dist/cjs/lazy.js')
    const {registered} = require('./node_modules/hastlight/dist/cjs/core.js')
    Promise.all([load('php'), load('ada')]).then(() => console.log(['css', 'ada', 'go'].map(registered).join()))`
  expect(createProject().node('--input-type=commonjs', '--eval', code)).toBe('true,true,false')
})

test('every language that load brings highlights as its source does', () => {
  const text = '<a b="c">{{ d / 2 }}</a> <?php e(/f/, $g) ?>\n# h\nif (i) { j: "k\\n" } // l\n'
  const names = rows.map(([list]) => list.split(' ')[0])
  const project = createProject()
  project.write('input.json', JSON.stringify({text, names}))
  project.write(
    'main.js',
    `import fs from 'node:fs'
    import {highlightToHtml} from 'hastlight/core'
    import {load} from 'hastlight/lazy'
    const {text, names} = JSON.parse(fs.readFileSync('input.json', 'utf8'))
    await Promise.all(names.map(load))
    fs.writeFileSync('output.json', JSON.stringify(names.map((name) => highlightToHtml(text, name))))`
  )
  project.node('main.js')
  const output = JSON.parse(fs.readFileSync(path.join(project.folder, 'output.json'), 'utf8'))
  expect(output).toEqual(names.map((name) => all.highlightToHtml(text, name)))
})

describe('with Vite', () => {
  const project = createProject()

  /** The entry's chunk, the chunks that load with it, and the others. */
  async function bundle(name, code) {
    project.write(`${name}.js`, code)
    const {output} = await build({
      root: project.folder,
      configFile: false,
      logLevel: 'silent',
      build: {outDir: name, modulePreload: {polyfill: false}, rolldownOptions: {input: `${project.folder}/${name}.js`}}
    })
    const entry = output.find((chunk) => chunk.isEntry)
    const eager = output.filter((chunk) => chunk === entry || entry.imports.includes(chunk.fileName))
    return {entry: path.join(name, entry.fileName), eager, output}
  }

  // Vite's code asks the page to preload chunks, and the hook lists every module that Node fetches.
  project.write(
    'page.js',
    `import {register} from 'node:module'
    globalThis.document = {
      head: {appendChild() {}},
      createElement: () => ({}),
      getElementsByTagName: () => [],
      querySelector: () => null
    }
    register('./hooks.js', import.meta.url)`
  )
  project.write(
    'hooks.js',
    `import fs from 'node:fs'
    export function load(url, context, next) {
      fs.appendFileSync('requests.txt', url + '\\n')
      return next(url, context)
    }`
  )
  const run = (entry, ...args) => project.node('--import', './page.js', entry, ...args)
  const gzipped = (chunks) => chunks.reduce((sum, {code}) => sum + gzipSync(code).length, 0)

  test('each language has a chunk of its own, and the entry has none', async () => {
    const {entry, eager, output} = await bundle('detecting', program)
    const languagesIn = ({moduleIds = []}) =>
      moduleIds.flatMap((id) => /\/(?:lang|standalone)\/([^/]+)\.js$/.exec(id)?.[1] ?? [])
    const files = fs.readdirSync(path.join(root, 'lang')).filter((file) => /^[^.]+\.ts$/.test(file))
    const chunks = output.map(languagesIn).filter((names) => names.length > 0)
    // Before its own language, a chunk may have those that only it is built on.
    expect([...new Set(chunks.map((names) => `${names.at(-1)}.ts`))].sort()).toEqual(files.sort())
    expect(eager.flatMap(languagesIn)).toEqual([])
    expect(run(entry)).toBe(printed)
  })

  test('load adds at most 9 kB to the entry, and takes few requests', async () => {
    const core = "import {highlightToHtml} from 'hastlight/core'\nconst name = process.argv[2]"
    const print = "console.log(highlightToHtml('', name))"
    const without = await bundle('without', `${core}\n${print}`)
    const {entry, eager, output} = await bundle(
      'loading',
      `${core}\nimport {load} from 'hastlight/lazy'\nload(name).then(() => ${print})`
    )
    expect(gzipped(eager) - gzipped(without.eager)).toBeLessThanOrEqual(9000)

    function requests(name) {
      project.write('requests.txt', '')
      run(entry, name)
      const urls = fs.readFileSync(path.join(project.folder, 'requests.txt'), 'utf8')
      return output.filter((chunk) => !eager.includes(chunk) && urls.includes(chunk.fileName)).length
    }
    const counts = Object.fromEntries(
      ['plain', 'rust', 'ada', 'js', 'html', 'php', 'md'].map((name) => [name, requests(name)])
    )
    expect(counts).toEqual({plain: 0, rust: 2, ada: 3, js: 4, html: 6, php: 7, md: 8})
  })
})
