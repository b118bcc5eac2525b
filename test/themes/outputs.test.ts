import {toHtml} from 'hast-util-to-html'
import {describe, expect, test} from 'vitest'
import {auto, dark, inlineStyles, light, themeToCss} from '../../entries/themes.ts'
import {tokenize} from '../../entries/tokens.ts'
import {highlight, toAnsi, toLines} from '../../index.ts'
import {madeUp, real, samples} from './made-up.ts'

const text = (value) => ({type: 'text', value})
const element = (tagName, classes, ...children) => ({
  type: 'element',
  tagName,
  properties: {className: classes.split(' ')},
  children
})
const token = (types, ...children) => element('span', `token ${types}`, ...children)
const root = (...children) => ({type: 'root', children})
const stylesOf = (...given) => toHtml(inlineStyles(...given)).match(/(?<=style=")[^"]*/g)

describe('rules', () => {
  test.each([
    ['one for all languages wins over `tokens`', token('number', text('1')), 'css', '#000102'],
    ['one for a language wins over a later one for all', token('number', text('1')), 'JS', '#000101'],
    ['all its types must be there', token('keyword', text('a')), 'js', '#000003'],
    ['a parent counts', token('tag', token('punctuation', text('<'))), 'js', '#000103'],
    ['only a direct one', token('tag', token('a', token('punctuation', text('<')))), 'js', '#000001'],
    ['plain text has its language’s colour', text('a'), 'js', '#000105'],
    ['and so has code in a string', token('string', token('interpolation', text('a'))), 'js', '#000105'],
    ['a language ends where another starts', token('language-css', token('number', text('1'))), 'js', '#000102']
  ])('%s', (_, node, language, color) => {
    expect(stylesOf(root(node), madeUp, {language}).at(-1)).toContain(`color:${color}`)
  })

  test.each([
    [{}, '`Array` for `theme.rules`'],
    [[null], '`theme.rules[0]`'],
    [[{color: '#000000'}], '`theme.rules[0].types`'],
    [[{types: 'a'}], '`theme.rules[0].types`'],
    [[{types: ['a'], languages: []}], '`theme.rules[0].languages`'],
    [[{types: ['a'], inside: 'b c'}], '`theme.rules[0].inside`'],
    [[{types: ['a'], color: '#000000"'}], '`theme.rules[0].color`']
  ])('%j is refused by every output', (rules, message) => {
    const theme = {...dark, rules}
    expect(() => themeToCss(theme)).toThrow(message)
    expect(() => inlineStyles(root(), theme)).toThrow(message)
    expect(() => toAnsi(root(), {theme})).toThrow(message)
    expect(() => tokenize('', 'js', {theme})).toThrow(message)
  })

  test('no name in one can end a style element', () => {
    const name = '"]){}</style><!--'
    const rules = [{types: [name, name], inside: name, languages: [name], bold: true}]
    expect(themeToCss({...dark, tokens: {[name]: {bold: true}}, rules})).not.toMatch(/<\/|<!|\{}/)
  })
})

describe.each(['dark', 'scope'])('the selector `%s`', (option) => {
  test.each(['.a', 'a > b, #c', '[data-a="b; c)"]', ':not(.md\\:a)'])('may be %s', (selector) => {
    expect(themeToCss(auto, {[option]: selector})).toContain(`:is(${selector})`)
  })

  test.each(['', 1, '</style>', '[a="</style>"]', 'a{}', 'a)', '[a', 'a/*', 'a\\', '"a', 'a;', 'url(a")){b:c}")'])(
    'may not be %j',
    (selector) => {
      expect(() => themeToCss(auto, {[option]: selector})).toThrow(`\`a CSS selector\` for \`${option}\``)
    }
  )
})

describe.each(Object.entries({madeUp, dracula: real('dracula')}))('toAnsi agrees with tokenize in %s', (_, theme) => {
  test.each(Object.entries(samples))('%s', (language, code) => {
    const each = (content, look) => (content.match(/\S/g) ?? []).map((character) => `${character} ${look}`)
    const codeOf = (color) => `38;2;${color.match(/\w\w/g).map((digits) => Number.parseInt(digits, 16))}`
    const wanted = tokenize(code, language, {theme})
      .flat()
      .flatMap(({content, color, bold, italic, underline}) =>
        each(content, [bold && 1, italic && 3, underline && 4, codeOf(color)].filter(Boolean).join())
      )
    const output = toAnsi(highlight(code, language), {theme, language, colorDepth: 24})
    const actual = [...`\x1b[0m${output}`.matchAll(/\x1b\[([\d;]+)m([^\x1b]*)/g)].flatMap(([, codes, content]) =>
      each(content, codes.includes('38;2') ? codes : `${codes};${codeOf(theme.foreground)}`.replace(/^0;/, ''))
    )
    expect(actual.join('\n').replaceAll(';', ',')).toBe(wanted.join('\n').replaceAll(';', ','))
  })
})

describe('inlineStyles', () => {
  test('leaves its tree alone, and a style that was there wins', () => {
    const tree = root(token('string', text('a')), text('b'))
    tree.children[0].properties.style = 'color:red'
    const before = structuredClone(tree)
    expect(stylesOf(tree, madeUp, {language: 'js'})).toEqual(['color:#000004;color:red', 'color:#000105'])
    expect(tree).toEqual(before)
  })

  test('a `pre` gets the theme’s colours, and marks their backgrounds', () => {
    const lines = toLines(highlight('a', 'plain'), {markedLines: [1], markedWords: ['a']})
    expect(stylesOf(element('pre', 'a', ...lines.children), dark)).toEqual([
      `color:${dark.foreground};background-color:${dark.background};direction:ltr;text-align:left`,
      `background-color:${dark.markedLine};display:block`,
      `background-color:${dark.markedWord}`
    ])
  })

  test('a pair falls back to its light colour, and keeps the font styles that both have', () => {
    const pair = {
      light: {...light, tokens: {a: {color: '#111111', bold: true, italic: true}}},
      dark: {...dark, tokens: {a: {color: '#222222', bold: true}}}
    }
    expect(stylesOf(token('a', text('b')), pair)).toEqual([
      'color:#111111;color:light-dark(#111111,#222222);font-weight:bold'
    ])
  })

  test('takes a tree of any depth', () => {
    let node = token('string', text('a'))
    for (let depth = 0; depth < 20_000; depth++) node = element('span', 'a', node)
    node = inlineStyles(node, madeUp)
    while (node.children[0].children) node = node.children[0]
    expect(node.properties.style).toBe('color:#000004')
  })

  test.each([
    [['a', dark], '`Node` for `tree`'],
    [[root(), 'dark'], '`Theme` for `theme`'],
    [[root(), dark, 'js'], '`object` for `options`'],
    [[root(), dark, {language: 1}], '`string` for `language`']
  ])('names a bad argument: %#', (given, message) => {
    expect(() => inlineStyles(...given)).toThrow(message)
  })
})
