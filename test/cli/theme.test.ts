import {expect, test} from 'vitest'
import {fromVsCode, themeToCss} from '../../entries/themes.ts'
import {highlight, toAnsi} from '../../index.ts'
import {failed, hastlight, printed, save} from './support.ts'

const rule = (scope, foreground) => ({scope, settings: {foreground}})
const base = {
  colors: {'editor.background': '#101010', 'editor.foreground': '#eeeeee'},
  tokenColors: [rule('keyword, storage', '#ff0000'), rule('string', '#00ff00'), rule('source.python string', '#0000ff')]
}
save('themes/base.json', JSON.stringify(base))

const own = `// Mine
{"include": "../base.json", /* over it: */ "colors": {"editor.background": "#000020",},
 "tokenColors": [{"scope": "keyword, storage", "settings": {"foreground": "#ffff00"}},],}`
const merged = fromVsCode({
  colors: {...base.colors, 'editor.background': '#000020'},
  tokenColors: [...base.tokenColors, rule('keyword, storage', '#ffff00')]
})

test.each([
  ['UTF-8', own],
  ['UTF-8 with a mark and CRLF', `\uFEFF${own.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${own}`, 'utf16le')]
])('a theme in %s lies over the one that it includes', (_, contents) => {
  const args = ['-l', 'py', '-t', save('themes/more/own.json', contents)]
  const {stdout} = hastlight(args, 'if "a"', {FORCE_COLOR: '3'})
  expect(stdout).toBe(toAnsi(highlight('if "a"', 'py'), {theme: merged, colorDepth: 24, language: 'py'}))
  expect(stdout).toMatch(/255;255;0mif.*0;0;255m"a"/)
  expect(hastlight([...args, '--page']).stdout).toContain(themeToCss(merged))
})

test('a theme needs no rules, and its colours win over an included rule with no scope', () => {
  save('old.json', '{"settings": [{"settings": {"background": "#111111", "foreground": "#abcdef"}}]}')
  const theme = save('new.json', '{"include": "old.json", "colors": {"editor.background": "#222222"}}')
  expect(hastlight(['--page', '-t', theme]).stdout).toMatch(/foreground: #abcdef;\s+--hastlight-background: #222222/)
})

test.each([
  ['{\n  "colors": {}\n  "type": "dark"}', 'bad.json:3:3: is not JSON: comma expected'],
  ['', 'bad.json:1:1: is not JSON: value expected'],
  ['[]', 'bad.json: is not a colour theme: it holds no JSON object'],
  ['{"name": "a"}', 'bad.json: is not a colour theme: it has no `tokens`, `colors`, `tokenColors` or `include`'],
  ['<?xml version="1.0"?>', 'bad.json: is XML, such as a .tmTheme, but only themes in JSON are read'],
  ['{"tokenColors": "a.tmTheme"}', 'bad.json: `tokenColors` names a .tmTheme, but only themes in JSON are read'],
  ['{"tokens": {"keyword": "red"}}', 'bad.json: Expected `object` for `theme.tokens.keyword`, got `red`'],
  ['{"include": 1}', 'bad.json:1:13: Expected a path for `include`'],
  ['{"include": "gone.json"}', 'bad.json:1:13: cannot include `gone.json`: no such file or directory'],
  ['{"include": "./bad.json"}', 'bad.json:1:13: cannot include `./bad.json`: the files include each other in a circle']
])('the theme %j is refused', (contents, message) => {
  expect(hastlight(['-t', save('bad.json', contents)])).toEqual(failed(message))
})

test("a theme of ours may be partial, and only a page refuses a terminal's colours", () => {
  const args = ['-l', 'js', '-t', save('mine.json', '{"tokens": {"keyword": {"color": "redBright"}}}')]
  expect(hastlight(args, 'let a = 1', {FORCE_COLOR: '3'})).toEqual(printed('\x1b[91mlet\x1b[0m a = 1'))
  expect(hastlight([...args, '--page'])).toEqual(
    failed('Expected `#rrggbb` for `theme.tokens.keyword.color`, got `redBright`')
  )
})

test('a fault is blamed on the file that has it', () => {
  save('faulty.json', JSON.stringify({include: 'themes/base.json', tokenColors: [rule(1, '#f00')]}))
  const {stderr} = hastlight(['-t', save('outer.json', '{"include": "faulty.json"}')])
  expect(stderr).toMatch(/^hastlight: \S+faulty.json: .*`tokenColors\[0\].scope`.*\n$/)
})

test('HASTLIGHT_THEME is the default', () => {
  const run = (HASTLIGHT_THEME, ...args) => hastlight(['-l', 'js', ...args], 'let', {HASTLIGHT_THEME, FORCE_COLOR: '3'})
  expect(run('themes/base.json')).toEqual(printed('\x1b[38;2;255;0;0mlet\x1b[0m'))
  expect(run('light')).toEqual(printed('\x1b[38;2;128;54;189mlet\x1b[0m'))
  expect(run('drak', '-t', 'light')).toEqual(run('light'))
  expect(run('')).toEqual(run('dark'))
  expect(run('drak')).toEqual(failed('HASTLIGHT_THEME: Unknown theme `drak`: did you mean `dark`?'))
  expect(run('gone.json')).toEqual(failed('HASTLIGHT_THEME: gone.json: no such file or directory'))
})

test.each(['--help', '--version', '--list-languages', '--format=html'])('%s needs no good HASTLIGHT_THEME', (flag) => {
  expect(hastlight([flag], '', {HASTLIGHT_THEME: 'gone.json'})).toMatchObject({status: 0, stderr: ''})
})
