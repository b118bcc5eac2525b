// hastlight-shiki and Shiki, each bundled as an app would be.
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {expect, onTestFinished, test} from 'vitest'
import {useChromium} from './chromium.ts'

const newPage = useChromium()
const root = fileURLToPath(new URL('../..', import.meta.url))

/** A package can import itself by its name, and so goes through its own `exports` and `imports`. */
async function bundle(name, folder) {
  const contents = `
    import {createHighlighter} from '${name}'
    import {INITIAL} from '${name}/textmate'
    Object.assign(window, {INITIAL, ready: createHighlighter({langs: [], themes: ['nord']})})`
  const {outputFiles, metafile} = await build({
    stdin: {contents, resolveDir: path.join(root, folder)},
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'app',
    write: false,
    metafile: true
  })
  return new Map(
    outputFiles.map(({path: file, text}) => {
      const name = path.basename(file)
      return [name, {text, sources: Object.keys(metafile.outputs[`app/${name}`].inputs)}]
    })
  )
}

const [own, real] = await Promise.all([bundle('hastlight-shiki', 'packages/shiki'), bundle('shiki', '.')])

async function open(files) {
  const page = await newPage()
  const [sources, faults] = [[], []]
  page.on('pageerror', (error) => faults.push(error.message))
  onTestFinished(() => expect(faults).toEqual([]))
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1)
    if (!name) return route.fulfill({contentType: 'text/html', body: '<script type="module" src="stdin.js"></script>'})
    if (!files.has(name)) return route.abort()
    sources.push(...files.get(name).sources)
    return route.fulfill({contentType: 'text/javascript;charset=utf-8', body: files.get(name).text})
  })
  await page.goto('http://localhost/')
  await page.evaluate(async () => {
    window.highlighter = await ready
  })
  return {page, hasFetched: (pattern) => sources.some((source) => pattern.test(source))}
}

const wasm = /engine-oniguruma\/dist\/wasm/

const htmlOf = (page, code, lang) =>
  page.evaluate(
    async ([code, lang]) => {
      await highlighter.loadLanguage(lang)
      return highlighter.codeToHtml(code, {lang, theme: 'nord', tokenizeTimeLimit: 0})
    },
    [code, lang]
  )

const python = 'def cost(watts):\n    """In kilowatt\n    hours."""\n    return watts * 24  # a day'

test('a language is fetched on demand and runs on our lexer, with no WebAssembly', async () => {
  const {page, hasFetched} = await open(own)
  expect(hasFetched(/lang\/python/)).toBe(false)
  const html = await htmlOf(page, python, 'python')
  expect([/lang\/python/, /lang\/rust/, wasm].map(hasFetched)).toEqual([true, false, false])
  await page.setContent(html)
  expect(await page.textContent('code')).toBe(python)

  // On Shiki's JavaScript engine, which fetches no WebAssembly either, the tokens would be cut as Shiki's are.
  const onNode = await (await import('../../packages/shiki/dist/index.mjs')).codeToHtml(python, {
    lang: 'python',
    theme: 'nord'
  })
  const shiki = await open(real)
  expect(html).toBe(onNode)
  expect(html).not.toBe(await htmlOf(shiki.page, python, 'python'))
  expect(shiki.hasFetched(wasm)).toBe(true)
})

test("a language that we lack gives Shiki's HTML, on its engine", async () => {
  const code = '(fn dim [level] ; by half\n  (* level 0.5))'
  const [ours, shiki] = [await open(own), await open(real)]
  expect(await htmlOf(ours.page, code, 'fennel')).toBe(await htmlOf(shiki.page, code, 'fennel'))
  expect(ours.hasFetched(wasm)).toBe(true)
})

test("`tokenizeLine2` gives Shiki's tokens in a language of ours", async () => {
  async function tokensOn(files) {
    const {page} = await open(files)
    return page.evaluate(async (code) => {
      await highlighter.loadLanguage('python')
      const {colorMap} = highlighter.setTheme('nord')
      let stack = INITIAL
      const lines = code.split('\n').map((line) => {
        const {tokens, ruleStack} = highlighter.getLanguage('python').tokenizeLine2(line, stack)
        stack = ruleStack
        return [...tokens]
      })
      return {colorMap, lines}
    }, python)
  }
  const tokens = await tokensOn(own)
  expect(tokens).toEqual(await tokensOn(real))
  expect(tokens.lines[0].length).toBeGreaterThan(4)
})
