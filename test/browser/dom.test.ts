import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {toHtml} from 'hast-util-to-html'
import {expect, test} from 'vitest'
import '../../index.ts'
import {highlightBlock} from '../../entries/block.ts'
import {dark} from '../../entries/themes.ts'
import {useDist} from './dist-server.ts'

const open = useDist()
const manual = '<script src="/dist/dom.global.js" data-manual></script>'
const block = (language, code, meta = '') =>
  `<pre><code class="language-${language}" data-meta='${meta}'>${toHtml({type: 'text', value: code})}</code></pre>`
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText())

test.each([
  ['a script', '<script src="/dist/dom.global.js"></script>'],
  ['a script from another origin', '<script defer src="CDN/dist/dom.global.js"></script>'],
  ['a module', '<script type="module" src="/main.js"></script>']
])('%s highlights a page, and loads only its languages', async (_, tag) => {
  const body = block('rs', 'fn a() {}') + block('html', '<style>a {}</style>') + block('nonesuch', 'a')
  const {page, languages} = await open(tag + body, "import {highlightAll} from '/dist/dom.js'; highlightAll()")
  await expect.poll(() => page.locator('.code-highlight').count()).toBe(3)
  expect(await page.textContent('.language-css .selector')).toBe('a')
  expect(languages.sort()).toEqual(['css', 'markup', 'rust'])
})

test('a block gets the lines, title and caption that other hosts give it, once', async () => {
  const [code, meta] = ['let a // [!code ++]\nb("<i>")\n', '{2} /b/#x showLineNumbers title="<b>" caption="c"']
  const {page} = await open(manual + block('js', code, meta))
  await page.evaluate(() => Promise.all([1, 2].map(() => hastlight.highlightAll(document, {annotations: true}))))
  const [, pre] = highlightBlock(code, `js ${meta}`, {annotations: true}).children
  const expected = toHtml(pre.children[0].children).replaceAll('&#x3C;i>', '&lt;i&gt;')
  expect(await page.innerHTML('code')).toBe(expected)
  expect(await page.locator('div').allTextContents()).toEqual(['<b>', 'c'])
})

test('a theme, inline code and a terminal need no style sheet', async () => {
  const {page} = await open(`${manual}<p><code>1{:json}</code></p>${block('ansi', '\x1b[38;2;1;2;3ma')}`)
  await page.evaluate((theme) => hastlight.highlightAll(document, {theme, inlineCode: true}), dark)
  const color = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color)
  expect([await color('.number'), await color('.ansi')]).toEqual(['rgb(246, 178, 115)', 'rgb(1, 2, 3)'])
})

test('a link with its listener, a mark and an image stay in a block', async () => {
  const code = 'let <a href="#a" id="link">a = 1</a>\n<mark>b</mark>(<img alt="c">)\n'
  const {page} = await open(`${manual}<pre><code class="language-js">${code}</code></pre>`)
  await page.evaluate((theme) => {
    link.addEventListener('click', () => Object.assign(window, {isClicked: true}))
    return hastlight.highlightAll(document, {theme})
  }, dark)
  expect(await page.locator('.code-line').allTextContents()).toEqual(['let a = 1\n', 'b()\n'])
  expect(await page.textContent('a[href="#a"]')).toBe('a = 1')
  expect(await page.textContent('.code-line:last-child mark')).toBe('b')
  expect(await page.$eval('.code-line img', ({alt, nextSibling}) => alt + nextSibling.textContent)).toBe('c)')
  expect(await page.$eval('a .number', (element) => getComputedStyle(element).color)).toBe('rgb(246, 178, 115)')
  await page.click('a')
  expect(await page.evaluate(() => window.isClicked)).toBe(true)
})

test('a link over two lines is on both, and its id is on one', async () => {
  const {page} = await open(`${manual}<pre><code class="language-js"><a href="#a" id="x">a\nb</a></code></pre>`)
  await page.evaluate(() => hastlight.highlightAll())
  const parts = await page.$$eval('.code-line a[href="#a"]', (all) => all.map((a) => [a.textContent.trim(), a.id]))
  expect(parts).toEqual([
    ['a', 'x'],
    ['b', '']
  ])
})

test.each([
  ['<div>// a</div><div>let b</div>', ['// a\n', 'let b']],
  ['<div>// a</div><div><br></div><div class="x">let b</div>', ['// a\n', '\n', 'let b']],
  ['// a<div>let b</div>', ['// a\n', 'let b']]
])('lines that are elements stay apart: %s', async (code, lines) => {
  const {page} = await open(`${manual}<pre><code class="language-js">${code}</code></pre>`)
  await page.evaluate(() => hastlight.highlightAll())
  expect(await page.locator('.code-line').allTextContents()).toEqual(lines)
  expect(await page.locator('.keyword').allTextContents()).toEqual(['let'])
})

const model = `export const guessLanguage = (text) =>
  [{language: 'nonesuch', confidence: 0.4}, {language: 'rust', confidence: text.startsWith('fn') ? 0.5 : 0.2}]`
const bare = '<pre><code>fn a() {}</code></pre>'
const guessing = `<script src="CDN/dist/dom.global.js" data-options='{"guess": true}'></script>`

test('a guessed block is the named one, and the others stay as they were', async () => {
  const others = '<pre><code>words</code></pre><pre class="nohighlight"><code>fn a</code></pre><p><code>fn a</code></p>'
  const main = `${model}; window.done = hastlight.highlightAll(document, {guess: guessLanguage})`
  const {page, languages} = await open(
    `${manual}<main>${bare}</main><aside>${others}</aside><script type="module" src="/main.js"></script>`,
    main
  )
  await page.evaluate(() => done)
  expect(languages).toEqual(['rust'])
  expect(await page.innerHTML('aside')).toBe(others)
  const named = await open(`${manual}<main>${bare.replace('<code', '$& class="language-rust"')}</main>`)
  await named.page.evaluate(() => hastlight.highlightAll())
  expect(await page.innerHTML('main')).toBe(await named.page.innerHTML('main'))
})

test('the script fetches the model from beside itself', async () => {
  const {page} = await open(guessing + bare.replace('a() {}', 'a(b: &amp;mut Vec&lt;u8>) -> Option&lt;usize> {}'))
  await expect.poll(() => page.locator('code.language-rust .keyword').allTextContents()).toContain('fn')
})

test('the script fetches no model for a page whose blocks all name a language', async () => {
  const {page} = await open(guessing + block('json', '1'), '', {'/dist/guess.js': 'throw new Error("fetched")'})
  await expect.poll(() => page.locator('.number').count()).toBe(1)
})

test('the script does the named blocks if the model fails, and then rejects', async () => {
  const listen = 'onunhandledrejection = (event) => { event.preventDefault(); window.reason = event.reason.message }'
  const body = `<script src="/main.js"></script>${guessing}${bare}${block('json', '1')}`
  const {page} = await open(body.replace('CDN', ''), listen, {'/dist/guess.js': ''})
  await expect.poll(() => page.evaluate(() => window.reason)).toContain('guess.js')
  expect(await page.locator('.code-highlight').allTextContents()).toEqual(['1'])
})

test('a language that fails to load leaves its block, and the others are done', async () => {
  const {page} = await open(manual + block('go', 'a') + block('json', '1'))
  await page.route('**/go.js', (route) => route.abort())
  await expect(page.evaluate(() => hastlight.highlightAll())).rejects.toThrow('go.js')
  expect(await page.locator('.code-highlight').allTextContents()).toEqual(['1'])
  await expect(page.evaluate(() => hastlight.highlightAll('main'))).rejects.toThrow('for `root`')
})

test.each([
  ['js', 'a // [!code --]\n\tb // [!code ++]\n\nc\n', '\tb\n\nc'],
  ['diff', '--- a/x\n+++ b/x\n@@ -1 +1 @@\n a\n-b\n+  c\n\\ No newline\n', 'a\n  c'],
  ['diff', '   a\n-  b\n+  c\n', '  a\n  c'],
  ['diff-js', '  a\n- b\n+ c\n', 'a\nc'],
  ['diff', 'if (a) {\n-  b\n+  c\n}\n', 'if (a) {\n  c\n}'],
  ['console', 'me@host:~$ ls \\\n> -l\nout\n$ cat <<E\nx\n\nE\nx\n', 'ls \\\n-l\ncat <<E\nx\n\nE'],
  ['bash', '$ a \\\n  b\nout\n$ cat <<E\nx\nE\nx\n', 'a \\\n  b\ncat <<E\nx\nE'],
  ['bash', '# note\necho $ a\n', '# note\necho $ a'],
  ['md', '~~a~~\n', '~~a~~']
])('the button copies the code alone: %s %j', async (language, code, expected) => {
  const options = '{"annotations": true, "copyButton": true, "showLineNumbers": true}'
  const {page} = await open(
    `<script src="/dist/dom.global.js" data-options='${options}'></script>${block(language, code)}`
  )
  await page.getByRole('button', {name: 'Copy code'}).click()
  await expect.poll(() => page.getByRole('status').textContent()).toBe('Copied to the clipboard')
  expect(await clipboard(page)).toBe(expected)
})

test('each block has one button, which copies once and tells of a failure', async () => {
  const made = (options) => toHtml(highlightBlock('a\n', 'js title="t"', options))
  const {page} = await open(manual + made({copyButton: true, prefix: 'x-'}) + made({}) + block('js', 'b'))
  await page.evaluate(() => {
    for (const root of [undefined, document, document.body]) hastlight.addCopyButtons(root)
    window.calls = []
    document.execCommand = () => false
    navigator.clipboard.writeText = (text) => Promise.reject(calls.push(text))
  })
  expect(await page.locator('.code-block > .rehype-code-title').count()).toBe(1)
  for (const button of await page.getByRole('button').all()) await button.press('Enter')
  expect(await page.evaluate(() => calls)).toEqual(['a', 'a', 'b'])
  expect(await page.getByRole('status').last().textContent()).toBe('Copying failed')
  await expect.poll(() => page.getByRole('button', {name: 'Copy code'}).count()).toBe(3)
})

test('adding buttons looks at each sibling only a few times', async () => {
  const {page} = await open(manual + block('js', 'a').repeat(300))
  const looks = await page.evaluate(() => {
    const {get} = Object.getOwnPropertyDescriptor(Element.prototype, 'localName')
    let count = 0
    Object.defineProperty(Element.prototype, 'localName', {
      get() {
        count++
        return get.call(this)
      }
    })
    hastlight.addCopyButtons()
    return count
  })
  expect(await page.locator('.code-block > button').count()).toBe(300)
  expect(looks).toBeLessThan(3000)
})

test('a block that comes later is copied, also with no clipboard API', async () => {
  const {page} = await open(`${manual}<template>${toHtml(highlightBlock('z', 'js', {copyButton: true}))}</template>`)
  await page.evaluate(() => {
    hastlight.addCopyButtons()
    document.body.append(document.querySelector('template').content)
    Object.defineProperty(navigator, 'clipboard', {configurable: true, value: undefined})
  })
  await page.click('button')
  await page.evaluate(() => delete navigator.clipboard)
  expect(await clipboard(page)).toBe('z')
})

test('`addCopyButtons` alone bundles no highlighter', async () => {
  const resolveDir = fileURLToPath(new URL('../../dist', import.meta.url))
  const stdin = {contents: "export {addCopyButtons} from './dom.js'", resolveDir}
  const {metafile} = await build({stdin, bundle: true, format: 'esm', metafile: true, write: false})
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).join('\n')
  expect(files).toContain('copy-buttons.js')
  expect(files).not.toMatch(/dist\/(?:engine|compiler|unpack|lang)\b/)
})

test('a block whose text has changed keeps one title and one caption', async () => {
  const {page} = await open(manual + block('js', 'a', 'title="t" caption="c"'))
  await page.evaluate(async () => {
    await hastlight.highlightAll(document, {annotations: true})
    Object.assign(document.querySelector('code'), {textContent: 'let b'}).dataset.meta = 'title="u" caption="c"'
    await hastlight.highlightAll(document, {annotations: true})
  })
  expect(await page.locator('div').allTextContents()).toEqual(['u', 'c'])
  expect(await page.textContent('.keyword')).toBe('let')
})
