// The chat of docs/react.md as it is written there, with the built package, bundled as an app would be.
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {useChromium} from './chromium.ts'

const newPage = useChromium()
const root = fileURLToPath(new URL('../..', import.meta.url))
const [, recipe] = /## A chat[\s\S]*?```jsx\n([\s\S]*?)```/.exec(
  fs.readFileSync(path.join(root, 'docs/react.md'), 'utf8')
)

const app = `${recipe}
  import {createRoot} from 'react-dom/client'
  const root = createRoot(document.querySelector('main'))
  /** Renders a chunk in each frame. For each frame, it gives each block's language, or none if it has no colours. */
  window.stream = async (answer) => {
    const frames = []
    for (let end = 3; end < answer.length + 90; end += 3) {
      root.render(<Answer text={answer.slice(0, end)} />)
      await new Promise(requestAnimationFrame)
      frames.push([...document.querySelectorAll('pre')].map((pre) => (pre.querySelector('.token') ? pre.className : '')))
    }
    return frames
  }`

const html = `<!doctype html><meta charset="utf-8"><meta name="color-scheme" content="light dark">
  <link rel="stylesheet" href="stdin.css"><main></main><script type="module" src="stdin.js"></script>`

const python =
  'def mean(values):\n    """The average."""\n    if not values:\n        return None\n    return sum(values) / len(values)'
const answer = [
  'Here is **one** way:',
  `\`\`\`\n${python}\n\`\`\``,
  '```javascript {2} title="mean.js"\nconst sum = (list) => list.reduce((a, b) => a + b, 0)\nconsole.log(sum([1, 2]) / 2)\n```',
  '````md\n# Notes\n\n```rust\nfn main() {}\n```\n````',
  'That is all.'
].join('\n\n')

const files = new Map()
beforeAll(async () => {
  const {outputFiles} = await build({
    stdin: {contents: app, resolveDir: root, loader: 'jsx'},
    jsx: 'automatic',
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'app',
    write: false
  })
  for (const file of outputFiles) files.set(path.basename(file.path), file.text)
})

test('the recipe has at most eight lines', () => {
  expect(recipe.trimEnd().split('\n').length).toBeLessThanOrEqual(8)
})

test('a growing answer gets its colours and keeps them, can be copied, and has a dark mode', async () => {
  const page = await newPage({viewport: {width: 640, height: 560}})
  const [asked, faults] = [[], []]
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  onTestFinished(() => expect(faults).toEqual([]))
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1)
    asked.push(name.replace(/-\w+\.js$/, ''))
    if (!name) return route.fulfill({contentType: 'text/html', body: html})
    return route.fulfill({contentType: name.endsWith('.css') ? 'text/css' : 'text/javascript', body: files.get(name)})
  })
  await page.goto('http://localhost/')

  const frames = await page.evaluate((text) => stream(text), answer)
  await page.waitForSelector('.language-rust .keyword')
  for (const [index, language] of ['python', 'javascript', 'md'].entries()) {
    const shown = frames.map((frame) => frame[index])
    expect(new Set(shown.slice(shown.findIndex(Boolean)))).toEqual(new Set([`language-${language}`]))
  }
  expect(['python', 'rust', 'java', 'r', 'every-row'].filter((name) => asked.includes(name))).toEqual([
    'python',
    'rust'
  ])

  await page.hover('pre')
  await page.click('button')
  await expect.poll(() => page.textContent('button')).toBe('Copied')
  expect((await page.evaluate(() => navigator.clipboard.readText())).trimEnd()).toBe(python)

  const color = () => page.$eval('.keyword', (token) => getComputedStyle(token).color)
  const inLight = await color()
  await page.emulateMedia({colorScheme: 'dark'})
  expect(await color()).not.toBe(inLight)
})
