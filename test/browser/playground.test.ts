import {describe, expect, test} from 'vitest'
import {highlight, highlightToHtml} from '../../index.ts'
import {plain, code as samples} from '../detect/guess-samples.ts'
import {dropFiles, paste, usePlayground} from './site.ts'

const open = usePlayground()
const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents())
const problem = (page) => expect.poll(() => page.getByRole('alert', {includeHidden: true}).textContent())

async function copied(page, button = '#copy') {
  await page.evaluate(() => navigator.clipboard.writeText(''))
  await page.click(button)
  const read = () => page.evaluate(() => navigator.clipboard.readText())
  await expect.poll(read).not.toBe('')
  return read()
}

describe('typing', () => {
  test('highlights, renumbers, and keeps the elements of other lines', async () => {
    const page = await open({language: 'js', code: 'let a\n\n\nlet b\n'})
    await texts(page, '.keyword').toEqual(['let', 'let'])
    const last = await page.$('[line="4"]')
    await page.focus('#code')
    await page.keyboard.press('ControlOrMeta+Home')
    await page.keyboard.type('const c\n\n')
    await texts(page, '.code-line').toEqual(['const c\n', '\n', 'let a\n', '\n', '\n', 'let b\n'])
    expect(await last.evaluate((line) => line.isConnected && line.getAttribute('line'))).toBe('6')
    await page.keyboard.type('/*')
    await texts(page, '.keyword').toEqual(['const'])
  })

  test('the output scrolls along', async () => {
    const page = await open({language: 'plain', code: `${'a\n'.repeat(200)}z`})
    await page.press('#code', 'ControlOrMeta+End')
    await expect.poll(() => page.$eval('#panel', (panel) => panel.scrollTop / panel.scrollHeight)).toBeGreaterThan(0.8)
  })

  test('a pasted script stays text in every view', async () => {
    const code = '</textarea></code><script>alert(1)</script><img src=x onerror=alert(2)>'
    const page = await open({language: 'html', code: ''}, {bypassCSP: true})
    await page.evaluate((text) => navigator.clipboard.writeText(text), code)
    await page.focus('#code')
    await page.keyboard.press('ControlOrMeta+V')
    await texts(page, '#output').toEqual([code])
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click()
      expect(await page.textContent('#output')).toContain('alert')
      expect(await page.locator('#output :not(span)').count()).toBe(0)
    }
  })

  test('the policy allows only the site’s own scripts', async () => {
    const page = await open()
    const policy = await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content')
    expect(policy).toContain("default-src 'none'; script-src 'self';")
    expect(policy).not.toContain('unsafe')
  })
})

describe('a paste', () => {
  const language = (page) => expect.poll(() => page.inputValue('#language'))

  test('sets the language if it is most of the code and the guess is sure', async () => {
    const page = await open({language: 'js', code: ''})
    await paste(page, samples.python)
    await language(page).toBe('python')
    await texts(page, '.keyword').toContain('def')
    await paste(page, samples.sql)
    await page.keyboard.press('ControlOrMeta+A')
    await paste(page, plain['a letter'])
    await texts(page, '#output').toEqual([plain['a letter']])
    await language(page).toBe('python')
  })

  test('keeps a language that was picked for it', async () => {
    const page = await open({language: 'js', code: ''})
    await page.selectOption('#language', 'starlark')
    await paste(page, samples.python)
    await page.waitForLoadState('networkidle')
    await language(page).toBe('starlark')
    await page.keyboard.press('ControlOrMeta+A')
    await paste(page, samples.rust)
    await language(page).toBe('rust')
  })
})

describe('long code', () => {
  const code = Array.from({length: 5000}, (_, index) => `let a${index + 1}${index % 7 ? '' : ' + 漢'.repeat(50)}`)
  async function openLong(fields = {}, options = {}) {
    const page = await open({language: 'js', code: '', ...fields}, options)
    await page.setInputFiles('#file', {name: 'a.js', mimeType: 'text/plain', buffer: Buffer.from(code.join('\n'))})
    await texts(page, '#size').toEqual([expect.stringContaining('5,000 lines')])
    return page
  }

  /** How many pixels the output's line is from the editor's. */
  function distance(number) {
    const editor = document.getElementById('code')
    const line = [...document.querySelectorAll('.code-line')].find((line) => line.textContent.includes(`a${number}`))
    const top = editor.getBoundingClientRect().top + 14 + ((editor.scrollHeight - 28) / 5000) * (number - 1)
    return Math.abs(line?.getBoundingClientRect().top - top + editor.scrollTop)
  }

  test.each(['highlighted', 'unicode'])('%s stays level with the editor, whichever is scrolled', async (view) => {
    const page = await openLong({view})
    for (const [pane, number] of [
      ['#code', 2500],
      ['#panel', 4000],
      ['#code', 5000],
      ['#panel', 1001]
    ]) {
      await page.$eval(pane, (element, top) => element.scrollTo(0, top), number * 22 - 100)
      await expect.poll(() => page.evaluate(distance, number)).toBeLessThan(2)
    }
    expect(await page.locator('.code-line').count()).toBeLessThan(200)
  })

  test('an edit at the start colours the end', async () => {
    const page = await openLong()
    await page.press('#code', 'ControlOrMeta+End')
    await page.keyboard.type('0\nif')
    await texts(page, '[line="5000"], [line="5001"] .keyword').toEqual(['let a50000\n', 'if'])
    await page.keyboard.press('ControlOrMeta+Home')
    await page.keyboard.type('/*')
    await page.keyboard.press('ControlOrMeta+End')
    await texts(page, '[line="5001"] .comment').toEqual(['if'])
  })

  test('a file says that it replaced it, and Back, Forward and a reload lose nothing', async () => {
    const page = await openLong()
    const other = 'other\n'.repeat(20_000)
    const holds = (text) => expect.poll(async () => (await page.inputValue('#code')) === text).toBe(true)
    await page.setInputFiles('#file', {name: 'b.js', mimeType: 'text/plain', buffer: Buffer.from(other)})
    await problem(page).toContain('b.js replaced your code')
    await page.goBack()
    await holds(code.join('\n'))
    await page.reload()
    await holds(code.join('\n'))
    await page.goForward()
    await holds(other)
  })

  test('a very long line is cut', async () => {
    const page = await open({language: 'js', code: `${'a+'.repeat(6000)}\nb`})
    await texts(page, '.code-line').toEqual([`${'a+'.repeat(5000)}…`, 'b'])
  })
})

describe('languages', () => {
  test('load when they are chosen or embedded', async () => {
    const page = await open({language: 'plain', code: '~~~python\npass\n~~~\n'})
    const loaded = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .map(({name}) => name)
          .join()
      )
    expect(await loaded()).not.toMatch(/markdown|python/)
    await page.selectOption('#language', 'markdown')
    await texts(page, '.keyword').toEqual(['pass'])
    expect(await loaded()).not.toContain('rust')
    await page.fill('#code', '~~~rust\nfn\n~~~\n')
    await texts(page, '.keyword').toEqual(['fn'])
  })

  test('one that fails to load leaves the code plain, and says so', async () => {
    const page = await open({language: 'plain', code: 'fn a'})
    await page.route('**/rust-*', (route) => route.abort())
    await page.selectOption('#language', 'rust')
    await problem(page).toContain('did not load')
    await texts(page, '#output').toEqual(['fn a'])
  })
})

describe('views', () => {
  const code = 'let a = "<b>" // c\n'

  test.each([
    ['highlighted', code],
    ['unicode', '𝗹𝗲𝘁 a = "<b>" // 𝕔\n'],
    ['html', highlightToHtml(code, 'js')]
  ])('%s shows and copies its text', async (view, text) => {
    const page = await open({language: 'js', view, code})
    await texts(page, '#output').toEqual([text])
    expect(await copied(page)).toBe(text)
  })

  test('the tree is JSON', async () => {
    const page = await open({language: 'js', view: 'tree', code})
    expect(JSON.parse(await copied(page))).toEqual(highlight(code, 'js'))
  })

  test('long code is shown in part and copied whole', async () => {
    const page = await open({language: 'js', view: 'html', code: 'if\n'.repeat(3000)})
    await texts(page, '#hint').toEqual(['Only the start is shown. Copy gives all of it.'])
    expect(await copied(page)).toBe(highlightToHtml('if\n'.repeat(3000), 'js'))
    await page.getByRole('tab', {name: 'Unicode'}).click()
    expect(await copied(page)).toBe('𝗶𝗳\n'.repeat(3000))
  })

  test('auto follows the system, and a chosen theme overrides it', async () => {
    const page = await open({}, {colorScheme: 'dark'})
    const background = () => page.$eval('#panel', (panel) => getComputedStyle(panel).backgroundColor)
    expect(await background()).toBe('rgb(23, 26, 35)')
    await page.selectOption('#theme', 'light')
    expect(await background()).toBe('rgb(249, 248, 244)')
  })
})

describe('the address', () => {
  test('a link restores every choice', async () => {
    const page = await open()
    await page.fill('#code', 'if "é+&#%😀": pass  # a')
    await page.selectOption('#language', 'python')
    await page.selectOption('#theme', 'dark')
    await page.getByRole('tab', {name: 'Unicode'}).click()
    await page.getByLabel('keywords').selectOption('circled')
    await page.getByLabel('comments').selectOption('none')
    await page.getByLabel('spaces').selectOption('keep')
    const other = await open(new URL(await copied(page, '#share')).hash.slice(1))
    await texts(other, '#output').toEqual(['ⓘⓕ "é+&#%😀": ⓟⓐⓢⓢ\u2007\u2007# a'])
    expect(await other.inputValue('#theme')).toBe('dark')
  })

  test('a link that sets strings and functions to none still shows commands', async () => {
    const page = await open({language: 'bash', view: 'unicode', string: 'none', function: 'none', code: 'ls  a'})
    expect(await copied(page)).toBe('𝗹𝘀  a')
  })

  test.each([
    ['code=%E0%A4%&&=', ''],
    ['language=__proto__&code=a', 'language, “__proto__”, is unknown'],
    ['theme=constructor&view=x&keyword=y', 'keyword, “y”, is unknown'],
    [`code=${'a'.repeat(1_000_001)}`, 'limit of 1,000,000 characters']
  ])('the page works after bad fragment %#', async (fragment, message) => {
    const page = await open(fragment)
    await problem(page).toContain(message)
    await page.fill('#code', 'fine')
    await texts(page, '#output').toEqual(['fine'])
    await expect.poll(() => page.url()).toMatch(/code=fine$/)
  })

  test('code that does not fit gives no link', async () => {
    const page = await open({language: 'plain'})
    await page.fill('#code', 'é'.repeat(20_000))
    await page.click('#share')
    await problem(page).toBe('This code is too long for a link.')
  })
})

describe('files', () => {
  const code = 'pass # é€\npass\n'
  const utf16 = () => Buffer.from(`\uFEFF${code}`, 'utf16le')

  test.each([
    ['UTF-8 with a BOM and CRLF', Buffer.from(`\uFEFF${code.replaceAll('\n', '\r\n')}`)],
    ['UTF-16LE', utf16()],
    ['UTF-16BE', utf16().swap16()]
  ])('opens %s', async (_, buffer) => {
    const page = await open({language: 'plain', code: ''})
    await page.setInputFiles('#file', {name: 'A.PY', mimeType: 'text/plain', buffer})
    await texts(page, '.keyword').toEqual(['pass', 'pass'])
    expect(await page.inputValue('#code')).toBe(code)
  })

  test.each([
    ['<b>.png', Buffer.from([0x89, 0x50, 0, 1]), '<b>.png holds NUL bytes'],
    ['latin.py', Buffer.from(`\n${code}`, 'latin1'), 'latin.py was not opened: line 2 is not UTF-8 text'],
    ['shift-jis.c', Buffer.from([0x0d, 0x0a, 0x0d, 0x0a, 0x82, 0xa0]), 'line 3 is not UTF-8 text'],
    ['stray.py', Buffer.from([...Buffer.from(`\uFEFF${code}`), 0xe9]), 'line 3 is not UTF-8 text'],
    ['cut.py', utf16().subarray(0, -1), 'line 2 is not UTF-16LE text'],
    ['theme.json', Buffer.from('{"name": "é", "tokenColors": []}', 'latin1'), 'line 1 is not UTF-8 text'],
    ['big.js', Buffer.alloc(1_000_001, 'a'), 'big.js is longer']
  ])('refuses %s and keeps the code', async (name, buffer, message) => {
    const page = await open({code: 'mine'})
    await page.setInputFiles('#file', {name, mimeType: 'text/plain', buffer})
    await problem(page).toContain(message)
    expect(await page.inputValue('#code')).toBe('mine')
  })

  test('a dropped script is known by its shebang, and Back undoes the drop', async () => {
    const page = await open({code: 'mine'})
    await dropFiles(page, {deploy: '#!/usr/bin/env python3\npass'})
    await expect.poll(() => page.inputValue('#language')).toBe('python')
    await page.goBack()
    await texts(page, '#output').toEqual(['mine'])
  })
})

test('the keyboard reaches every control', async () => {
  const page = await open()
  const stops = []
  for (const key of [...Array(6).fill('Tab'), 'ArrowLeft', 'ArrowRight', 'End', 'Tab', 'Tab']) {
    await page.keyboard.press(key)
    stops.push(await page.evaluate(() => document.activeElement.id))
  }
  expect(stops.join(' ')).toBe(
    'language theme share open code tab-highlighted tab-tree tab-highlighted tab-tree copy panel'
  )
  expect(await page.getByRole('tab', {selected: true}).textContent()).toBe('Tree')
})

test('everything fits a narrow phone', async () => {
  const page = await open({view: 'unicode'}, {viewport: {width: 320, height: 640}})
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  const [tab, copy] = await Promise.all(['#tab-tree', '#copy'].map((id) => page.locator(id).boundingBox()))
  expect(tab.x + tab.width).toBeLessThanOrEqual(copy.x)
  expect(copy.x + copy.width).toBeLessThan(320)
})
