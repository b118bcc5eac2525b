import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {expect, onTestFinished, test} from 'vitest'
import {useChromium} from './chromium.ts'

const newPage = useChromium()

const app = `
  import {Editor} from '@tiptap/core'
  import CodeBlockLowlight from '@tiptap/extension-code-block-lowlight'
  import StarterKit from '@tiptap/starter-kit'
  import {common, createLowlight} from '../../entries/lowlight.ts'

  window.editor = new Editor({
    element: document.querySelector('main'),
    content: document.querySelector('template').innerHTML,
    extensions: [
      StarterKit.configure({codeBlock: false}),
      CodeBlockLowlight.configure({lowlight: createLowlight(common)})
    ]
  })`
const {outputFiles} = await build({
  stdin: {contents: app, resolveDir: fileURLToPath(new URL('.', import.meta.url))},
  bundle: true,
  write: false
})

// The colours of highlight.js's GitHub theme.
const keyword = 'rgb(215, 58, 73)'
const title = 'rgb(111, 66, 193)'
const comment = 'rgb(106, 115, 125)'

async function edit(content) {
  const page = await newPage()
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  onTestFinished(() => expect(faults).toEqual([]))
  await page.setContent(`<!doctype html><main></main><template>${content}</template>`)
  await page.addStyleTag({path: fileURLToPath(import.meta.resolve('highlight.js/styles/github.css'))})
  await page.addScriptTag({content: outputFiles[0].text})
  await page.click('.tiptap')
  const colors = () =>
    page.$$eval('pre span', (spans) => spans.map((span) => [span.textContent, getComputedStyle(span).color]))
  return {page, colors}
}

test('a block that is typed has the colours of the theme, and they follow an edit', async () => {
  const {page, colors} = await edit('<p></p>')
  await page.keyboard.type('```js function greet() {}')
  await expect.poll(colors).toEqual([
    ['function', keyword],
    ['greet', title]
  ])
  // After a key, the editor learns of the new selection only later, and may first put the old one back.
  await page.evaluate(() => window.editor.commands.setTextSelection(1))
  await page.keyboard.type('// ')
  await expect.poll(colors).toEqual([['// function greet() {}', comment]])
})

test('a block in an unknown language is plain until it gets a known one', async () => {
  const {page, colors} = await edit('<pre><code class="language-nope">def f(): "&lt;b>"</code></pre>')
  expect(await colors()).toEqual([])
  expect(await page.textContent('pre')).toBe('def f(): "<b>"')
  await page.evaluate(() => editor.chain().focus('start').updateAttributes('codeBlock', {language: 'python'}).run())
  await expect.poll(colors).toContainEqual(['def', keyword])
})
