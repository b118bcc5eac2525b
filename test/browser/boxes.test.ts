import fs from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {expect, test} from 'vitest'
import '../../index.ts'
import {highlightBlock} from '../../entries/block.ts'
import {Code} from '../../entries/react.ts'
import {auto, dark, light, themeToCss} from '../../entries/themes.ts'
import {createHighlighter} from '../../index.ts'
import {linesCss} from '../../src/themes/lines-css.ts'
import {useChromium} from './chromium.ts'

const newPage = useChromium()
const prism = fs.readFileSync(new URL(import.meta.resolve('prismjs/themes/prism-okaidia.css')), 'utf8') + linesCss('')
const block = (info, options) => toHtml(highlightBlock('./run.sh --all;\n', info, {ignoreMissing: true, ...options}))

async function stylesOf(css, body, selector, names) {
  const page = await newPage()
  await page.setContent(`<!doctype html><style>${css}</style>${body}`)
  const read = (all, names) => all.map((each) => names.map((name) => getComputedStyle(each)[name]).join(' '))
  return page.$$eval(selector, read, names)
}

test.each([[light], [auto], [dark, {scope: 'main'}], [dark, {prefix: 'x-'}]])(
  'every block has the same box, and a page’s own `pre` has none: %#',
  async (theme, options = {}) => {
    const {prefix = ''} = options
    const short = createHighlighter([], {maxLength: 3})
    const blocks = [
      ...['js', '', 'nonesuch'].map((info) => block(info, {prefix})),
      block('', {prefix, highlighter: short, onMessage() {}}),
      renderToStaticMarkup(createElement(Code, {prefix}, 'a')),
      `<div class="${prefix}code-block"><pre><code>a</code></pre><button class="${prefix}copy-button"></button></div>`
    ]
    const names = ['backgroundColor', 'color', 'font', 'paddingTop', 'borderRadius']
    const own = '<pre><code>a</code></pre>'
    const boxes = await stylesOf(themeToCss(theme, options), `<main>${blocks.join('')}${own}</main>`, 'pre', names)
    expect(boxes).toEqual([...blocks.map(() => boxes[0]), ...(await stylesOf('', own, 'pre', names))])
    expect(boxes[0]).not.toBe(boxes.at(-1))
  }
)

test('beside a Prism theme, a block with no known language has its measures and can be read', async () => {
  const body = ['js', '', 'nonesuch'].map((info) => block(info)).join('')
  expect(new Set(await stylesOf(prism, body, 'pre', ['padding', 'fontSize', 'lineHeight'])).size).toBe(1)
  expect((await stylesOf(prism, body, 'code', ['color'])).slice(1)).toEqual(['rgb(0, 0, 0)', 'rgb(0, 0, 0)'])
})

test.each([
  ['our sheet', themeToCss(auto), {}],
  ['Prism’s', prism, {}],
  ['inline styles', '', {theme: dark}]
])('code runs from left to right in a page that does not, with %s', async (_, css, options) => {
  const page = await newPage()
  const blocks = ['sh title="./a.sh" showLineNumbers', ''].map((info) => block(info, options))
  await page.setContent(`<!doctype html><html dir="rtl"><style>${css}</style>${blocks.join('')}`)
  const isInOrder = (element) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
    const lefts = []
    while (walker.nextNode()) {
      for (let at = 0; at < walker.currentNode.data.trimEnd().length; at++) {
        const range = new Range()
        range.setStart(walker.currentNode, at)
        range.setEnd(walker.currentNode, at + 1)
        lefts.push(range.getBoundingClientRect().left)
      }
    }
    return lefts[0] < 100 && lefts.every((left, index) => index === 0 || left > lefts[index - 1])
  }
  const elements = await page.locator('pre, .rehype-code-title').all()
  expect(await Promise.all(elements.map((each) => each.evaluate(isInOrder)))).toEqual([true, true, true])
})
