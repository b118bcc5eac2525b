// The cold page of `page`, in Chromium. Each run has a new page in a context of its own, so it inherits no compiled
// code. The clock runs from before the script is parsed until the blocks are in the document and laid out.
import fs from 'node:fs'
import type {Browser} from 'playwright-core'
import {launchChromium} from '../../chromium.ts'
import {BLOCK_LINES, type Block, blockLanguages, cutBlocks} from '../blocks.ts'
import {mediansOf} from '../cold.ts'
import type {Output} from '../contenders.ts'
import type {Suite} from '../options.ts'
import {bundlePage, PAGE_BLOCKS} from '../page-programs.ts'

type Times = Record<'script' | 'blocks' | 'dom' | 'layout' | 'total', number>

/** These write Prism's classes, so one style sheet colours them all. */
const entrants: [name: string, output: Output][] = [
  ['hastlight', 'tree'],
  ['refractor', 'tree'],
  ['hastlight', 'html'],
  ['prism', 'html']
]

const styleSheet = new URL('../../../dist/themes/light.css', import.meta.url)

const reader = `async ({script, blocks}) => {
  function append(parent, nodes) {
    for (const node of nodes) {
      if (node.type === 'text') parent.append(node.value)
      else {
        const element = parent.appendChild(document.createElement(node.tagName))
        element.className = node.properties.className.join(' ')
        append(element, node.children)
      }
    }
  }

  const elements = document.querySelectorAll('code')
  blocks.forEach(({code}, index) => (elements[index].textContent = code))
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

  const start = performance.now()
  await (0, eval)(script)
  const ready = performance.now()
  const results = blocks.map(({code, language}) => highlightBlock(code, language))
  const highlighted = performance.now()
  results.forEach((result, index) => {
    if (typeof result === 'string') elements[index].innerHTML = result
    else {
      elements[index].textContent = ''
      append(elements[index], result.children)
    }
  })
  const inserted = performance.now()
  document.body.offsetHeight
  const end = performance.now()

  if (!document.querySelector('.token.keyword')) throw new Error('The page has no keyword')
  return {script: ready - start, blocks: highlighted - ready, dom: inserted - highlighted, layout: end - inserted, total: end - start}
}`

export const browserPage: Suite = {
  name: 'browser-page',
  async run(corpus, {contenders, rounds}) {
    const blocks = cutBlocks(corpus, PAGE_BLOCKS)
    const chosen = entrants.filter(([name]) => contenders.some((contender) => contender.name === name))
    const scripts = await Promise.all(chosen.map(([name, output]) => bundlePage(name, output)))
    const browser = await launchChromium()
    try {
      const results: Times[][] = Array.from({length: rounds + 1}, () => [])
      for (const round of results) for (const script of scripts) round.push(await timePage(browser, script, blocks))
      const times = mediansOf(results)
      return [
        {
          title: `A cold page of ${PAGE_BLOCKS} blocks in Chromium, in milliseconds (lower is better)`,
          columns: ['contender', 'script', 'blocks', 'DOM', 'layout', 'total', '×'],
          rows: times.map(({script, blocks, dom, layout, total}, index) => {
            return [chosen[index].join(', '), script, blocks, dom, layout, total, total / times[0].total]
          }),
          notes: [
            `The median of ${rounds} pages, in Chromium ${browser.version()}. ×: the total, over the first row's.`,
            `Blocks have ${BLOCK_LINES} lines, in ${blockLanguages.join(', ')}.`,
            'They are on the page as plain text before the clock starts. Layout includes styles, and no painting.'
          ]
        }
      ]
    } finally {
      await browser.close()
    }
  }
}

async function timePage(browser: Browser, script: string, blocks: Block[]): Promise<Times> {
  const page = await browser.newPage()
  try {
    const body = blocks.map(({language}) => `<pre class="language-${language}"><code></code></pre>`).join('')
    await page.setContent(`<!doctype html><style>${fs.readFileSync(styleSheet, 'utf8')}</style>${body}`)
    return await page.evaluate(`(${reader})(${JSON.stringify({script, blocks})})`)
  } finally {
    await page.close()
  }
}
