import {themes} from 'tm-themes'
import {expect, test} from 'vitest'
import {real} from '../themes/made-up.ts'
import {dropFiles, usePlayground} from './site.ts'

const open = usePlayground()
const rgb = (color) => `rgb(${color.match(/\w\w/g).map((digits) => Number.parseInt(digits, 16))})`.replace(/,/g, ', ')
const styleOf = (page, selector, name) =>
  expect.poll(() => page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name))
const problem = (page) => expect.poll(() => page.textContent('#problem'))

const drop = (page, name, text) => dropFiles(page, {[name]: text})

test('the menu has all of tm-themes, and fetches only the one that is picked', async () => {
  const page = await open({code: 'let a'})
  const names = themes.map(({name}) => name).sort()
  expect(await page.locator('#theme option').allTextContents()).toEqual(['auto', 'light', 'dark', ...names])
  await page.selectOption('#theme', 'dracula')
  await styleOf(page, '#panel', 'backgroundColor').toBe(rgb(real('dracula').background))
  await styleOf(page, 'html', 'colorScheme').toBe('dark')
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({name}) => name))
  expect(names.filter((name) => fetched.some((url) => url.includes(`/${name}-`)))).toEqual(['dracula'])
  await expect.poll(() => page.url()).toContain('theme=dracula')
})

test('a link names a theme, and the site carries the themes’ licences', async () => {
  const page = await open({theme: 'solarized-light'}, {colorScheme: 'dark'})
  await styleOf(page, '#panel', 'backgroundColor').toBe(rgb(real('solarized-light').background))
  await styleOf(page, 'html', 'colorScheme').toBe('light')
  const response = await page.request.get(new URL('theme-licences.txt', page.url()).href)
  expect(await response.text()).toContain('dracula')
})

test('a theme that does not arrive is reported', async () => {
  const page = await open()
  await page.route('**/nord-*', (route) => route.abort())
  await page.selectOption('#theme', 'nord')
  await problem(page).toContain('The theme did not load')
})

test('a dropped theme may have comments, colours by language, and leaves the code', async () => {
  const page = await open({language: 'python', code: '1'})
  const file = (color) => `// Mine
    {"tokenColors": [/* one */ {"scope": "source.python constant", "settings": {"foreground": "${color}"}},]}`
  await drop(page, 'mine.json', file('#123'))
  await styleOf(page, '.number', 'color').toBe(rgb('#112233'))
  expect([await page.inputValue('#theme'), await page.inputValue('#code')]).toEqual(['mine.json', '1'])
  await drop(page, 'mine.json', file('#456'))
  await styleOf(page, '.number', 'color').toBe(rgb('#445566'))
})

test('a malformed theme is refused with its fault, and other JSON is code', async () => {
  const page = await open({code: 'mine'})
  await drop(page, 'a.json', '{"tokenColors": [{"scope": 1, "settings": {"foreground": "#f00"}}]}')
  await problem(page).toMatch(/^a\.json is a malformed theme.*tokenColors\[0]\.scope/)
  await drop(page, 'b.json', '{"tokenColors": [\n{} {}]}')
  await problem(page).toContain('Line 2 is not JSON')
  expect([await page.inputValue('#theme'), await page.inputValue('#code')]).toEqual(['auto', 'mine'])
  await drop(page, 'c.json', '{"foreground": 1}')
  await expect.poll(() => page.inputValue('#code')).toBe('{"foreground": 1}')
})

test('on a phone, long names of themes leave room for the language', async () => {
  const page = await open({theme: 'github-light-high-contrast'}, {viewport: {width: 375, height: 700}})
  expect((await page.locator('#language').boundingBox()).width).toBeGreaterThan(100)
})
