// A page that sets `innerHTML` anew for each chunk of an answer.
import fs from 'node:fs'
import {describe, expect, test} from 'vitest'
import {useDist} from './dist-server.ts'

const open = useDist()
const read = (file) => fs.readFileSync(new URL(`../../node_modules/${file}`, import.meta.url), 'utf8')
const parsers = {
  'markdown-it': [read('markdown-it/dist/browser/markdown-it.esm.min.mjs'), 'parser.default().render(text)'],
  marked: [read('marked/lib/marked.esm.js'), 'parser.marked.parse(text)']
}

/** `stream` renders a chunk in each frame, and gives what each block had when the frame was painted. */
const mainOf = (render, load) => `
  import * as parser from '/parser.js'
  ${load}
  trustedTypes.createPolicy('default', {createHTML: (html) => html})
  const main = document.querySelector('main')
  window.options = {copyButton: true}
  window.show = (text) => {
    main.innerHTML = ${render}
    return hastlight.highlightAll(main, options)
  }
  window.stream = async (text, from = 0) => {
    const frames = []
    for (let end = from; end <= text.length; end++) {
      await new Promise(requestAnimationFrame)
      show(text.slice(0, end))
      frames.push([...main.querySelectorAll('pre > code')].map((code) => ({
        language: code.querySelector('.token') ? /language-(\\S+)/.exec(code.className)[1] : '',
        hasButton: Boolean(code.closest('.code-block'))
      })))
    }
    return frames
  }`

async function openChat(parser = 'markdown-it', isScript = false) {
  const [source, render] = parsers[parser]
  const tag = isScript ? '<script src="/dist/dom.global.js" data-manual></script>' : ''
  const body = `<link rel="stylesheet" href="/dist/themes/auto.css">${tag}<main></main><script type="module" src="/main.js"></script>`
  return open(body, mainOf(render, isScript ? '' : "import * as hastlight from '/dist/dom.js'"), {'/parser.js': source})
}

/** Holds a language back until the function that it gives is called. */
async function delay(page, language) {
  let release = () => {}
  const promise = new Promise((resolve) => (release = resolve))
  await page.route(`**/${language}.js`, (route) => promise.then(() => route.continue()))
  return release
}

const fenced = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`
const changesIn = (list) => list.filter((each, index) => index > 0 && each !== list[index - 1])

describe.each([
  ['markdown-it', 'the module'],
  ['marked', 'the script']
])('with %s and %s', (parser, entry) => {
  test('a finished block is coloured in every frame, while others wait for their languages', async () => {
    const {page, languages} = await openChat(parser, entry === 'the script')
    const releases = await Promise.all(['rust', 'javascript'].map((language) => delay(page, language)))
    const first = fenced('json', '[1]') + fenced('md', '# a')
    await page.evaluate((text) => show(text), first)
    const answer = first + fenced('md', '# b\n~~~javascript\nlet a\n~~~') + fenced('rust', 'fn main() {}')
    const frames = await page.evaluate(([text, from]) => stream(text, from), [answer, first.length])
    const done = (language) => ({language, hasButton: true})
    for (const frame of frames) expect(frame.slice(0, 2)).toEqual([done('json'), done('md')])
    expect(changesIn(frames.map((frame) => frame[2]?.language ?? ''))).toEqual(['md'])
    expect(frames.at(-1)[3]).toEqual(done(''))

    for (const release of releases) release()
    await expect.poll(() => page.locator('.keyword').allTextContents()).toEqual(['let', 'fn'])
    expect(await page.locator('button').count()).toBe(4)
    // Neither `r` nor `j` nor `java`.
    expect(languages.sort()).toEqual(['javascript', 'json', 'markdown', 'rust'])
  })

  test('a guess holds while the text grows, and ends on that of the whole text', async () => {
    const {page, languages} = await openChat(parser, entry === 'the script')
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 60_000)
    const shown = await page.evaluate(async () => {
      const ranked = (language, confidence) => [{language, confidence}]
      options.guess = (text) =>
        text.includes('end')
          ? ranked('ruby', 0.6)
          : text.length === 30 || text.length === 31
            ? ranked('python', 0.9)
            : ranked(text.length % 2 ? 'go' : 'rust', text.trim() ? 0.6 : 0)
      const text = '```\ndef a(): return 1 + 2 + 3 + 4 + 5 + 6 + 7\nend'
      const classes = []
      for (let end = 3; end <= text.length; end++) {
        await show(text.slice(0, end))
        classes.push(document.querySelector('pre').className)
      }
      return classes
    })
    expect(changesIn(shown)).toEqual(['language-python'])
    await page.clock.runFor(1000)
    await expect.poll(() => page.getAttribute('pre', 'class')).toBe('language-ruby')
    expect(await page.getAttribute('code', 'class')).toBe('language-ruby code-highlight')
    expect(await page.locator('.keyword').allTextContents()).toContain('end')
    expect(languages.sort()).toEqual(['python', 'ruby'])
  })
})

test('a block that keeps its element is guessed again when its text changes', async () => {
  const {page} = await openChat('marked', true)
  const classes = await page.evaluate(async () => {
    options.guess = (text) => [{language: text.trim(), confidence: 1}]
    await show('```\ngo\n```')
    document.querySelector('code').textContent = 'rust'
    await hastlight.highlightAll(document, options)
    return [...document.querySelectorAll('pre, code')].map(({className}) => className)
  })
  expect(classes).toEqual(['language-rust', 'language-rust code-highlight'])
})

test('a message has its language, and is told once for a block that is drawn twice', async () => {
  const {page} = await openChat()
  const told = await page.evaluate(
    async (texts) => {
      const messages = []
      options.onMessage = ({ruleId, language}) => messages.push([ruleId, language])
      for (const text of texts) await show(text)
      return messages
    },
    [fenced('md', 'a') + fenced('Nope', 'a'), fenced('md{x}', '~~~go\na\n~~~')]
  )
  expect(told).toEqual([
    ['unknown-language', 'nope'],
    ['malformed-range', 'md']
  ])
})

test('a button copies though a chunk replaces it while it is pressed', async () => {
  const {page} = await openChat()
  await page.evaluate((text) => show(text), fenced('json', '[1]'))
  await page.hover('pre')
  await page.hover('button')
  await page.mouse.down()
  await page.evaluate((text) => show(text), `${fenced('json', '[1]')}More`)
  await page.mouse.up()
  await expect.poll(() => page.textContent('button')).toBe('Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('[1]')
})
