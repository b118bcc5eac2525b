import {describe, expect, test} from 'vitest'
import {sample} from '../../playground/src/sample.ts'
import {code as samples} from '../detect/guess-samples.ts'
import {dropFiles, paste, usePlayground} from './site.ts'

const open = usePlayground()
const value = (page, id) => expect.poll(() => page.inputValue(`#${id}`), {timeout: 10_000})
const text = (page, id) => expect.poll(() => page.textContent(`#${id}`), {timeout: 10_000})
const theme = '{\n"type": "dark",\n"colors": {"editor.background": "#112233"},\n"tokenColors": []\n}'

async function type(page, keys) {
  await page.press('#code', 'ControlOrMeta+End')
  await page.keyboard.type(keys)
}

async function openFile(page, name, code) {
  await dropFiles(page, {[name]: code})
  await value(page, 'code').toBe(code)
}

describe('undo', () => {
  async function expectNoUndo(page, code) {
    for (const key of ['Z', 'Z', 'Shift+Z', 'Shift+Z']) {
      await page.keyboard.press(`ControlOrMeta+${key}`)
      expect(await page.inputValue('#code')).toBe(code)
    }
  }

  test('never brings older code into a file’s, or into that of Back and Forward', async () => {
    const page = await open({code: 'old'})
    await page.press('#code', 'ControlOrMeta+A')
    await page.keyboard.type('mine')
    await openFile(page, 'a.py', 'pass')
    await expectNoUndo(page, 'pass')
    await page.keyboard.press('ControlOrMeta+A')
    await page.keyboard.type('x')
    await page.goBack()
    await value(page, 'code').toBe('mine')
    await expectNoUndo(page, 'mine')
    await page.goForward()
    await value(page, 'code').toBe('x')
    await expectNoUndo(page, 'x')
  })

  test('still undoes typing, after a file and across a change of theme', async () => {
    const page = await open({code: 'old'})
    await openFile(page, 'a.py', 'pass')
    await type(page, '1')
    await page.selectOption('#theme', 'dark')
    await page.press('#code', 'ControlOrMeta+Z')
    await text(page, 'output').toBe('pass')
  })
})

describe('what was typed since the last pause', () => {
  /** The pause never comes, however slow the machine. */
  async function openWithoutPause(fields) {
    const page = await open(fields)
    await page.evaluate(() => Object.assign(window, {setTimeout: () => 0}) && undefined)
    return page
  }

  test.each([
    ['short', 'a'],
    ['long', 'é'.repeat(20_000)]
  ])('lasts through reloads, in %s code', async (_, code) => {
    const page = await openWithoutPause({code: ''})
    await page.fill('#code', code)
    await page.selectOption('#language', 'python')
    await type(page, 'bc')
    for (let count = 0; count < 2; count++) {
      await page.reload()
      await value(page, 'code').toBe(`${code}bc`)
      await value(page, 'language').toBe('python')
    }
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0)
  })

  test('does not enter another link, and Back returns to it', async () => {
    const page = await openWithoutPause({code: 'a'})
    await type(page, 'b')
    await page.goto(page.url().replace(/#.*/, '#code=other'))
    await value(page, 'code').toBe('other')
    await type(page, '!')
    await page.goto('about:blank')
    await page.goBack()
    await value(page, 'code').toBe('other!')
    await page.goBack()
    await value(page, 'code').toBe('ab')
  })
})

describe('links', () => {
  test('one in the first release’s format opens whole', async () => {
    const page = await open(
      'language=python&theme=dark&view=unicode&keyword=circled&comment=none&string=bold+sans&function=doublestruck' +
        '&code=if+%22%C3%A9%2B%26%23%25%F0%9F%98%80%22%3A%0A%09pass+%23+a'
    )
    await value(page, 'code').toBe('if "é+&#%😀":\n\tpass # a')
    const choices = await page.$$eval('select', (menus) => menus.map((menu) => menu.value))
    expect(choices).toEqual(['python', 'dark', 'circled', 'none', 'bold sans', 'doublestruck', 'plain'])
    expect(await page.getByRole('tab', {selected: true}).textContent()).toBe('Unicode')
    expect(await page.textContent('#problem')).toBe('')
  })

  test('long code that the released page left in the tab’s history opens whole', async () => {
    const page = await open({code: ''})
    await page.evaluate(() => history.replaceState('é'.repeat(20_000), ''))
    await page.reload()
    await value(page, 'code').toBe('é'.repeat(20_000))
  })

  test('with a file’s theme, a link and a reload open cleanly in ours, and Back keeps the file’s', async () => {
    const page = await open({code: 'mine'})
    await dropFiles(page, {'mine.json': theme})
    await value(page, 'theme').toBe('mine.json')
    await page.click('#share')
    await text(page, 'toast').toBe('Link copied, with the dark theme: a link cannot carry mine.json')
    const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash.slice(1))
    await openFile(page, 'a.py', 'pass')
    await page.goBack()
    await value(page, 'code').toBe('mine')
    await value(page, 'theme').toBe('mine.json')
    await page.reload()
    for (const each of [other, page]) {
      await value(each, 'code').toBe('mine')
      await value(each, 'theme').toBe('dark')
      await text(each, 'problem').toBe('')
    }
  })
})

describe('the guess', () => {
  /** Holds the model back. The function that it returns lets it through, and waits until it has run. */
  async function delayModel(page) {
    let resolve: () => void
    const promise = new Promise<void>((done) => {
      resolve = done
    })
    await page.route('**/guess-*', (route) => promise.then(() => route.continue()))
    const request = page.waitForRequest('**/guess-*')
    return async () => {
      resolve()
      await page.evaluate(
        `import(${JSON.stringify((await request).url())}).then(() => new Promise(requestAnimationFrame))`
      )
    }
  }

  test.each(['a file', 'Back'])('is not blocked by a pick from before %s', async (step) => {
    const page = await open({language: 'js', code: 'a'})
    if (step === 'Back') await openFile(page, 'a.css', 'b')
    await page.selectOption('#language', 'starlark')
    await (step === 'Back' ? page.goBack() : dropFiles(page, {'a.js': 'a'}))
    await value(page, 'language').toBe('javascript')
    await paste(page, samples.rust)
    await value(page, 'language').toBe('rust')
  })

  test('that comes late leaves a file’s language', async () => {
    const page = await open({language: 'js', code: ''})
    const release = await delayModel(page)
    await paste(page, samples.python)
    await openFile(page, 'a.js', 'let a')
    await release()
    expect(await page.inputValue('#language')).toBe('javascript')
  })

  test('for one file does not put it after a later file', async () => {
    const page = await open({code: ''})
    const release = await delayModel(page)
    await dropFiles(page, {first: samples.python})
    await dropFiles(page, {'second.js': 'let a'})
    await release()
    await value(page, 'code').toBe('let a')
    await page.goBack()
    await value(page, 'language').toBe('python')
  })
})

describe('files', () => {
  test.each([
    ['no first brace', theme.slice(1), 'Line 2 is not JSON: the first “{” is missing'],
    ['single quotes', theme.replaceAll('"', "'"), 'Line 2 is not JSON: keys and strings need straight double quotes'],
    ['curly quotes', theme.replace(/"(.*?)"/g, '“$1”'), 'Line 2 is not JSON: keys and strings need'],
    ['bare keys', '{tokenColors: []}', 'Line 1 is not JSON: keys and strings need'],
    ['no last brace', theme.slice(0, -1), 'Line 5 is not JSON: close brace expected'],
    ['TextMate’s shape', "{'settings': [{'settings': {'background': '#000'}}]}", 'Line 1 is not JSON']
  ])('a broken theme is refused: %s', async (_, file, fault) => {
    const page = await open({code: 'mine'})
    await dropFiles(page, {'a.json': file})
    await text(page, 'problem').toContain(`a.json is a malformed theme. ${fault}`)
    await value(page, 'code').toBe('mine')
  })

  test('broken JSON that is no theme, and settings that name colours, are code', async () => {
    const page = await open({code: 'mine'})
    await openFile(page, 'a.json', "{'foreground': 1")
    await openFile(page, 'b.json', '{"workbench.colorCustomizations": {"editor.background": "#000"}}')
  })

  test.each([[{'t.json': theme, 'a.py': 'pass'}], [{'a.py': 'pass', 't.json': theme}]])(
    'a theme and code that are dropped together both open %#',
    async (files) => {
      const page = await open({code: 'mine'})
      await dropFiles(page, files)
      await text(page, 'toast').toBe('Opened a.py. t.json is now the theme')
      await value(page, 'code').toBe('pass')
      await value(page, 'theme').toBe('t.json')
    }
  )

  test('each file that is not opened is named', async () => {
    const page = await open({code: 'mine'})
    await dropFiles(page, {'a.bin': '\0', 'b.py': 'pass', 'c.js': '1', 'd.js': '2'})
    await text(page, 'problem').toMatch(/^a\.bin holds NUL bytes.* Not opened: c\.js, d\.js\.$/)
    await value(page, 'code').toBe('pass')
  })
})

describe('the sample', () => {
  test('gives way to a first paste, which can be undone', async () => {
    const page = await open()
    await page.click('#code')
    await paste(page, samples.python)
    await value(page, 'code').toBe(samples.python)
    await value(page, 'language').toBe('python')
    await page.keyboard.press('ControlOrMeta+Z')
    await value(page, 'code').toBe(sample)
  })

  test('gives way to a paste before any click', async () => {
    const page = await open()
    await page.evaluate(() => navigator.clipboard.writeText('mine()'))
    await page.keyboard.press('ControlOrMeta+V')
    await text(page, 'output').toBe('mine()')
  })

  test('gives way to dragged text', async () => {
    const page = await open()
    const dataTransfer = await page.evaluateHandle(() => new DataTransfer())
    await dataTransfer.evaluate((transfer) => transfer.setData('text/plain', 'mine()'))
    await page.dispatchEvent('#code', 'drop', {dataTransfer})
    await text(page, 'output').toBe('mine()')
  })

  test('stays when it is being edited', async () => {
    const page = await open()
    await page.press('#code', 'ControlOrMeta+End')
    await paste(page, 'maxLength')
    await paste(page, '.mine()')
    await value(page, 'code').toBe(`${sample}maxLength.mine()`)
  })
})
