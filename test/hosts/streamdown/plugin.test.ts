import fc from 'fast-check'
import {beforeEach, expect, test, vi} from 'vitest'
import {dark, light} from '../../../entries/themes.ts'

const lexed = {characters: 0}
async function countingLexer(original) {
  const {lex} = await original()
  return {
    lex(state, text, ...rest) {
      lexed.characters += text.length
      return lex(state, text, ...rest)
    }
  }
}

let createCodePlugin: typeof import('../../../entries/streamdown.ts').createCodePlugin
let tokenize: typeof import('../../../entries/tokens.ts').tokenize
let core: typeof import('../../../core.ts')
// Each test starts with no language registered.
beforeEach(async () => {
  vi.resetModules()
  vi.doMock('../../../src/lexer/lexer.ts', countingLexer)
  ;({createCodePlugin} = await import('../../../entries/streamdown.ts'))
  ;({tokenize} = await import('../../../entries/tokens.ts'))
  core = await import('../../../core.ts')
})

const settled = (plugin, code, language) =>
  new Promise((resolve) => {
    const result = plugin.highlight({code, language}, resolve)
    if (result) resolve(result)
  })

function expectWhole({tokens}, code, language) {
  const view = (lines, colorOf) => lines.map((line) => line.map((t) => [t.content, t.offset, colorOf(t)]))
  const wanted = (theme) => view(tokenize(code, language, {theme}), (token) => token.color)
  expect(view(tokens, (token) => token.color)).toEqual(wanted(light))
  expect(view(tokens, (token) => token.htmlStyle['--shiki-dark'])).toEqual(wanted(dark))
}

function cost(plugin, code, language = 'js') {
  lexed.characters = 0
  plugin.highlight({code, language})
  return lexed.characters
}

test('gives null and calls back while a language loads, and then answers at once', async () => {
  const plugin = createCodePlugin()
  const [first, second, later] = [vi.fn(), vi.fn(), vi.fn()]
  expect(plugin.highlight({code: 'fn a', language: 'rs'})).toBe(null)
  expect(plugin.highlight({code: 'fn a(', language: 'rs'}, first)).toBe(null)
  expect(plugin.highlight({code: 'fn a()', language: ' Rust'}, second)).toBe(null)
  await vi.waitFor(() => expect(first.mock.calls.length + second.mock.calls.length).toBe(2), 20_000)
  expectWhole(first.mock.calls[0][0], 'fn a(', 'rust')
  expectWhole(second.mock.calls[0][0], 'fn a()', 'rust')
  expectWhole(plugin.highlight({code: 'fn a() {}', language: 'rs'}, later), 'fn a() {}', 'rust')
  await new Promise(setImmediate)
  expect(later).not.toHaveBeenCalled()
  expect(core.registered('python')).toBe(false)
})

test('loads what a growing text embeds, at any depth', async () => {
  const plugin = createCodePlugin()
  await settled(plugin, '# a\n', 'md')
  const code = '# a\n~~~vue\n<style lang="scss">\n$a: 1;\n</style>\n~~~\n~~~nope\nb\n~~~\n~~~py\npass'
  expect(plugin.highlight({code, language: 'md'})).toBe(null)
  const result = await settled(plugin, code, 'md')
  expect(['scss', 'python'].map(core.registered)).toEqual([true, true])
  expectWhole(result, code, 'md')
})

test.each(['', 'nope', 'constructor', '../x'])('the unknown language `%s` is plain text at once', (language) => {
  const plugin = createCodePlugin()
  expectWhole(plugin.highlight({code: 'let a\n\n<b>', language}), 'let a\n\n<b>', 'plain')
  expect(plugin.supportsLanguage(language)).toBe(false)
})

test('a language that fails to load is plain text, until something registers it', async () => {
  vi.doMock('../../../lang/zig.ts', () => Promise.reject(new Error('Offline')))
  const plugin = createCodePlugin()
  expectWhole(await settled(plugin, 'const a\n', 'zig'), 'const a\n', 'plain')
  expectWhole(plugin.highlight({code: 'const a\nb', language: 'zig'}), 'const a\nb', 'plain')
  const fenced = '~~~zig\nconst a\n~~~\n'
  expectWhole(await settled(plugin, fenced, 'md'), fenced, 'md')
  vi.doUnmock('../../../lang/zig.ts')
  core.register((await import('../../../lang/go.ts')).default)
  core.alias('go', 'zig')
  expectWhole(plugin.highlight({code: 'const a\nb', language: 'zig'}), 'const a\nb', 'go')
  expectWhole(plugin.highlight({code: fenced, language: 'md'}), fenced, 'md')
})

test('lists languages before they load', () => {
  const plugin = createCodePlugin()
  expect(plugin.getSupportedLanguages()).toEqual(expect.arrayContaining(['ada', 'js', 'text']))
  expect(['Ada', 'diff-js'].map(plugin.supportsLanguage)).toEqual([true, true])
})

test('takes a Prism grammar', async () => {
  const {fromPrism} = await import('../../../entries/prism.ts')
  const syntax = (prism) => {
    prism.languages.mine = {comment: /<[^>]*>/}
  }
  core.register(fromPrism(Object.assign(syntax, {displayName: 'mine', aliases: []})))
  const plugin = createCodePlugin()
  for (const code of ['<a\n', '<a\nb>']) expectWhole(plugin.highlight({code, language: 'mine'}), code, 'mine')
})

test.each(['js', 'html', 'md', 'diff-js'])('texts in %s that grow, shrink and branch equal the whole', async (name) => {
  const plugin = createCodePlugin()
  await settled(plugin, 'a', name)
  await settled(plugin, 'a', 'html')
  const pieces = '\n \n \r \r\n /* */ ` ${ } " + 1 let <script> </script> <!-- ~~~js\n ~~~ \ufeff 😀'.split(' ')
  const step = fc.tuple(fc.nat(40), fc.nat(3), fc.array(fc.constantFrom(...pieces), {maxLength: 4}))
  const property = fc.asyncProperty(fc.array(step, {maxLength: 25, size: 'max'}), async (steps) => {
    const texts = ['']
    const results = []
    for (const [from, cut, added] of steps) {
      const base = texts[from] ?? texts.at(-1)
      const code = base.slice(0, base.length - cut) + added.join('')
      texts.push(code)
      results.push(await settled(plugin, code, name))
    }
    for (const [index, result] of results.entries()) expectWhole(result, texts[index + 1], name)
  })
  await fc.assert(property, {seed: 1, numRuns: 100})
})

test('blocks that grow or are drawn again in turn lex only their last line', async () => {
  const plugin = createCodePlugin()
  await settled(plugin, 'a', 'js')
  const texts = Array.from({length: 30}, (_, index) => `'use strict'\nlet a${index}\n`)
  for (const text of texts) cost(plugin, text)
  for (let round = 0; round < 5; round++) {
    for (const index of texts.keys()) {
      expect(cost(plugin, `${texts[index]}b(`)).toBe(2)
      texts[index] += 'b()\n'
      expect(cost(plugin, texts[index])).toBe(4)
      expect(cost(plugin, texts[index])).toBe(0)
    }
  }
  expect(cost(plugin, `${texts[0]}\`\``)).toBe(2)
  expect(cost(plugin, texts[0].trimEnd())).toBe(3)
})

test.each([
  ['many', 300, 10],
  ['large', 8, 100_000]
])('of %s blocks, the oldest are forgotten', (_, count, length) => {
  const plugin = createCodePlugin()
  const texts = Array.from({length: count}, (_, index) => `${String(index).padEnd(length)}\n`)
  for (const text of texts) cost(plugin, text, 'text')
  expect(cost(plugin, texts.at(-2), 'text')).toBe(0)
  expect(cost(plugin, texts[0], 'text')).toBe(length + 1)
})

test('one theme holds in both modes, on its own background', async () => {
  const theme = {...dark, tokens: {number: {color: '#123456', bold: true, underline: true}}, rules: []}
  const {tokens, bg} = await settled(createCodePlugin({theme}), '1', 'json')
  const htmlStyle = {color: '#123456', '--shiki-dark': '#123456', fontWeight: 'bold', textDecoration: 'underline'}
  expect(tokens).toEqual([[{content: '1', offset: 0, color: '#123456', htmlStyle}]])
  expect(bg).toBe(dark.background)
})

test('a pair leaves the background to the page, and has the font styles that both themes have', async () => {
  const styled = (theme, number) => ({...theme, tokens: {number}, rules: []})
  const theme = {light: styled(light, {bold: true, italic: true}), dark: styled(dark, {italic: true})}
  const {tokens, bg} = await settled(createCodePlugin({theme}), '1', 'json')
  expect(tokens[0][0].htmlStyle).toEqual({
    color: light.foreground,
    '--shiki-dark': dark.foreground,
    fontStyle: 'italic'
  })
  expect(bg).toBe('transparent')
})

test('bad input is named', () => {
  expect(() => createCodePlugin(null)).toThrow(/options/)
  expect(() => createCodePlugin({theme: 'nord'})).toThrow(/theme/)
  expect(() => createCodePlugin({theme: {light, dark: {}}})).toThrow(/theme\.dark\.scheme/)
  expect(() => createCodePlugin({themes: ['nord', 'nord']})).toThrow(/fromVsCode/)
  expect(() => createCodePlugin().highlight({language: 'js'})).toThrow(/code/)
  expect(() => createCodePlugin().highlight({code: ''})).toThrow(/language/)
})

test.each([
  ['js{1,2}', 'js'],
  ['js{1,', 'js'],
  ['js:line-numbers', 'js'],
  ['js:src/a.py', 'js'],
  ['rust,ignore', 'rust'],
  ['{r', 'r'],
  ['src/app.TS', 'ts'],
  ['CMakeLists.txt', 'cmake'],
  ['Diff-JS', 'diff-js'],
  ['diff-nope', 'diff'],
  ['Mine{1}', 'python'],
  ['diff-mine', 'diff-python'],
  ['{1}', 'go']
])('the fence `%s` is in %s', async (info, language) => {
  const plugin = createCodePlugin({aliases: {python: 'mine'}, defaultLanguage: 'go'})
  const code = '+ let a = f("b", 1) # c\nif(None) // d'
  expect(plugin.supportsLanguage(info)).toBe(true)
  expectWhole(await settled(plugin, code, info), code, language)
})

test("a terminal's output has its colours, and no control", () => {
  const plugin = createCodePlugin()
  const code = 'a\x1b[1;31mb\nc\x1b[0;38;2;1;2;3;48;5;16md\x1b[0;38;2;4;5;6me\x1b[m\x07'
  const red = {color: '#a81d40', '--shiki-dark': '#ff8fa0', fontWeight: 'bold'}
  const plain = {color: light.foreground, '--shiki-dark': dark.foreground}
  const black = {'background-color': '#000000', '--shiki-dark-bg': '#000000'}
  const {tokens} = plugin.highlight({code, language: 'ANSI'})
  expect(tokens.map((line) => line.map(({content, htmlStyle}) => [content, htmlStyle]))).toEqual([
    [
      ['a', plain],
      ['b', red]
    ],
    [
      ['c', red],
      ['d', {color: '#010203', '--shiki-dark': '#010203', ...black}],
      ['e', {color: '#040506', '--shiki-dark': '#040506'}],
      ['␇', plain]
    ]
  ])
  expect(plugin.supportsLanguage('ansi')).toBe(true)
})

test('a half-arrived name fetches nothing', async () => {
  const plugin = createCodePlugin()
  for (const language of ['r', 'ru', 'rust']) expect(plugin.highlight({code: '', language})).not.toBe(null)
  const code = '# a\n~~~JavaScript\nlet a\n~~~\n~~~rust\nfn a'
  for (let end = 1; end <= code.length; end++) await settled(plugin, code.slice(0, end), 'md')
  expect(['java', 'r', 'js', 'rust'].filter(core.registered)).toEqual(['js', 'rust'])
  expectWhole(plugin.highlight({code, language: 'md'}), code, 'md')
})

/** Wavers between two languages, and is never sure enough to change a growing text's. */
const guess = (text) => [{language: text.length % 2 ? 'python' : 'rust', confidence: 0.6}]
const bare = 'def a(): pass # fn b() {} // and so on.'

test('a guess loads its language', async () => {
  const plugin = createCodePlugin({guess})
  expect(plugin.supportsLanguage('')).toBe(true)
  expectWhole(await settled(plugin, bare, ''), bare, 'python')
  expect(core.registered('rust')).toBe(false)
})

test('a guess holds while the fence is open, and ends on that of the whole text', async () => {
  const plugin = createCodePlugin({guess})
  for (let end = 1; end <= bare.length; end++) {
    const code = bare.slice(0, end)
    expectWhole(plugin.highlight({code, language: '', isIncomplete: true}), code, 'plain')
  }
  expectWhole(await settled(plugin, bare, ''), bare, 'python')
})

test('where nothing says that the text is whole, a pause does', async () => {
  const plugin = createCodePlugin({guess})
  const [stale, latest] = [vi.fn(), vi.fn()]
  await settled(plugin, 'de', '')
  for (let end = 3; end <= bare.length; end++) {
    const code = bare.slice(0, end)
    expectWhole(plugin.highlight({code, language: ''}, code === bare ? latest : stale), code, 'rust')
  }
  await vi.waitFor(() => expect(latest).toHaveBeenCalledOnce(), 20_000)
  expectWhole(latest.mock.calls[0][0], bare, 'python')
  expect(stale).not.toHaveBeenCalled()
})
