// The real Streamdown with the built package, bundled as an app would be.
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {dark, light} from '../../entries/themes.ts'
import {tokenize} from '../../entries/tokens.ts'
import '../../index.ts'
import {useChromium} from './chromium.ts'

const newPage = useChromium()
const root = fileURLToPath(new URL('../..', import.meta.url))

const app = `
  import {createCodePlugin} from 'hastlight/streamdown'
  import {guessLanguage} from 'hastlight/guess'
  import {createElement} from 'react'
  import {createRoot} from 'react-dom/client'
  import {Streamdown} from 'streamdown'
  const plugins = {code: createCodePlugin({guess: guessLanguage})}
  const root = createRoot(document.querySelector('main'))
  window.show = (text, isAnimating) => {
    root.render(createElement(Streamdown, {plugins, isAnimating, controls: false}, text))
    return new Promise(requestAnimationFrame)
  }`

// What Tailwind would make of the classes that colour a block.
const html = `<!doctype html><meta charset="utf-8"><style>
  .dark { background: #0a0a0a; color: #fafafa }
  .block { display: block }
  [class*="text-[var(--sdm-c,inherit)]"] { color: var(--sdm-c, inherit) }
  .dark [class*="dark:text-[var(--shiki-dark,"] { color: var(--shiki-dark, var(--sdm-c, inherit)) }
  [class*="bg-[var(--sdm-bg,inherit)]"] { background-color: var(--sdm-bg, inherit) }
  .dark [class*="dark:bg-[var(--shiki-dark-bg,"] { background-color: var(--shiki-dark-bg, var(--sdm-bg, inherit)) }
  </style><main></main><script type="module" src="stdin.js"></script>`

const blocks = [
  ['ts', '/* Adds\n   up. */\nexport function sum(list: number[]) {\n\n  return list.reduce((a, b) => a + b, 0)\n}'],
  ['markdown', '# Notes\n\n~~~python\ndef greet(name):\n    return f"Hello {name}"\n~~~'],
  ['nope', '<img src=x onerror="alert(1)">']
]
const answerOf = (list) => list.map(([name, code]) => `Some **text**:\n\n\`\`\`${name}\n${code}\n\`\`\`\n\n`).join('')

const files = new Map()
beforeAll(async () => {
  const {outputFiles} = await build({
    stdin: {contents: app, resolveDir: root},
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'app',
    write: false
  })
  for (const file of outputFiles) files.set(path.basename(file.path), file.text)
})

async function open(isOffline = () => false) {
  const page = await newPage({viewport: {width: 640, height: 560}})
  const [asked, faults] = [[], []]
  page.on('pageerror', (error) => faults.push(error.message))
  onTestFinished(() => expect(faults).toEqual([]))
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1)
    asked.push(name)
    if (!name) return route.fulfill({contentType: 'text/html', body: html})
    if (!files.has(name) || isOffline(name)) return route.abort()
    return route.fulfill({contentType: 'text/javascript', body: files.get(name)})
  })
  await page.goto('http://localhost/')
  return {page, hasLoaded: (language) => asked.some((name) => name.startsWith(`${language}-`))}
}

const shown = (page) =>
  page.$$eval('pre code', (codes) =>
    codes.map((code) =>
      [...code.children].map((line) =>
        [...line.children].map((span) => [span.textContent, getComputedStyle(span).color])
      )
    )
  )

const rgb = (color) =>
  `rgb(${color
    .match(/\w\w/g)
    .map((pair) => Number.parseInt(pair, 16))
    .join(', ')})`

const wanted = (list, theme) =>
  list.map(([name, code]) =>
    tokenize(code, name === 'nope' ? 'plain' : name, {theme}).map((line) =>
      line.map(({content, color}) => [content, rgb(color)])
    )
  )

test('a growing answer is coloured as it arrives, in light and dark', async () => {
  const {page, hasLoaded} = await open()
  const answer = answerOf(blocks)
  const grow = async (from, to) => {
    for (let end = from; end < to; end += 3) await page.evaluate((text) => show(text, true), answer.slice(0, end))
    await page.evaluate((text) => show(text, true), answer.slice(0, to))
  }
  expect(hasLoaded('typescript')).toBe(false)
  const middle = answer.indexOf('duce(')
  await grow(0, middle)
  const partial = answer.slice(answer.indexOf('/*'), middle)
  await expect.poll(() => shown(page)).toEqual(wanted([['ts', partial]], light))
  expect(['typescript', 'python'].map(hasLoaded)).toEqual([true, false])

  await grow(middle, answer.length)
  await page.evaluate((text) => show(text, false), answer)
  await expect.poll(() => shown(page)).toEqual(wanted(blocks, light))
  expect(['python', 'rust'].map(hasLoaded)).toEqual([true, false])
  await page.evaluate(() => document.documentElement.classList.add('dark'))
  expect(await shown(page)).toEqual(wanted(blocks, dark))
})

test('a language that cannot be fetched is plain text', async () => {
  const {page} = await open((name) => name.startsWith('rust-'))
  await page.evaluate((text) => show(text, false), answerOf([['rust', 'fn main() {}']]))
  await expect.poll(() => shown(page)).toEqual(wanted([['plain', 'fn main() {}']], light))
})

test("a fence's first word is read as in other hosts, and a bare block is guessed", async () => {
  const {page, hasLoaded} = await open()
  const python = 'import os\n\ndef walk(root):\n    for name in os.listdir(root):\n        print(name)'
  const cases = [
    ['JS{1, 2}', 'js', 'let a'],
    ['js:line-numbers', 'js', 'let b'],
    ['rust,ignore', 'rust', 'fn a() {}'],
    ['src/app.go', 'go', 'func a() {}'],
    ['diff-js', 'diff-js', '+let a'],
    ['', 'python', python]
  ]
  const answer = answerOf([...cases.map(([info, , code]) => [info, code]), ['ansi', '\x1b[31ma\x1b[38;2;1;2;3mb']])
  for (let end = 0; end <= answer.length; end += 2)
    await page.evaluate((text) => show(text, true), answer.slice(0, end))
  await page.evaluate((text) => show(text, false), answer)
  const named = cases.map(([, name, code]) => [name, code])
  const terminal = (red) => [
    [
      ['a', rgb(red)],
      ['b', rgb('#010203')]
    ]
  ]
  await expect.poll(() => shown(page)).toEqual([...wanted(named, light), terminal('#a81d40')])
  await page.evaluate(() => document.documentElement.classList.add('dark'))
  expect(await shown(page)).toEqual([...wanted(named, dark), terminal('#ff8fa0')])
  expect(['r', 'j'].filter(hasLoaded)).toEqual([])
})
