import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {refractor} from 'refractor'
import {expect, test} from 'vitest'
import {fromUnicode, toUnicode, toVariant} from '../../src/render/unicode/index.ts'

const node = (child) => (typeof child === 'string' ? {type: 'text', value: child} : child)
const root = (...children) => ({type: 'root', children: children.map(node)})
const span = (className, ...children) => ({
  ...root(...children),
  type: 'element',
  tagName: 'span',
  properties: {className}
})
const token = (types, ...children) => span(['token', ...types.split(' ')], ...children)
const bracket = (text) => `[${text}]`

test("sets keywords in bold sans and comments in doublestruck, in refractor's tree too", () => {
  const code = '// This is an example\r\nconst a = "fizz";'
  const text = toUnicode(refractor.highlight(code, 'js'))
  expect(text).toBe('// 𝕋𝕙𝕚𝕤 𝕚𝕤 𝕒𝕟 𝕖𝕩𝕒𝕞𝕡𝕝𝕖\r\n𝗰𝗼𝗻𝘀𝘁 a = "fizz";')
  expect(fromUnicode(text)).toBe(code)
})

test.each([
  ['adds a style to the defaults', {string: 'bold'}, '𝗮𝐛𝕔'],
  ['replaces a default', {keyword: 'o'}, 'ⓐb𝕔'],
  ['takes options', {keyword: {variant: 'bold', strike: true}}, '𝐚\u0336b𝕔'],
  ['takes a function', {string: bracket}, '𝗮[b]𝕔'],
  ['turns defaults off', {keyword: false, comment: null}, 'abc'],
  ['reads an undefined style as none given', {keyword: undefined}, '𝗮b𝕔']
])('%s', (_, styles, expected) => {
  expect(toUnicode(root(token('keyword', 'a'), token('string', 'b'), token('comment', 'c')), styles)).toBe(expected)
})

test('the innermost styled token wins', () => {
  const tree = token('comment', 'a', token('keyword', 'b', token('url', 'c')), token('url', 'd'))
  expect(toUnicode(tree)).toBe('𝕒𝗯𝗰𝕕')
  expect(toUnicode(tree, {keyword: false})).toBe('𝕒𝕓𝕔𝕕')
  expect(toUnicode(tree, {keyword: {}})).toBe('𝕒bc𝕕')
})

test('a function gets each token whole, but for styled tokens inside it', () => {
  const tree = root(token('string', 'a', token('url', 'b'), 'c'), token('string', 'd', token('keyword', 'e'), 'f'))
  expect(toUnicode(tree, {string: bracket})).toBe('[abc][d]𝗲[f]')
})

test("a type goes before its aliases, and the caller's styles before the defaults", () => {
  expect(toUnicode(token('doc comment', 'a'))).toBe('𝕒')
  expect(toUnicode(token('doc comment', 'a'), {comment: 'bold', doc: 'circled'})).toBe('ⓐ')
  expect(toUnicode(token('doc comment', 'a'), {doc: false})).toBe('a')
  expect(toUnicode(token('keyword module', 'a'), {module: 'circled'})).toBe('ⓐ')
  expect(toUnicode(token('keyword module', 'a'), {keyword: false, module: 'circled'})).toBe('ⓐ')
})

test("classes named like Object's members are ordinary classes", () => {
  const tree = root(token('constructor', 'a'), token('__proto__', 'b'), token('toString', 'c'))
  expect(toUnicode(tree)).toBe('abc')
  expect(toUnicode(tree, {constructor: 'bold'})).toBe('𝐚bc')
})

test('takes any hast: only tokens are styled, and only text is kept', () => {
  const bare = {type: 'element', tagName: 'code', children: [span('token keyword', 'b')]}
  const tree = root({type: 'doctype'}, {type: 'comment', value: 'x'}, span(['comment'], 'a'), bare)
  expect(toUnicode(tree)).toBe('a𝗯')
  expect(toUnicode(node('a'))).toBe('a')
  expect(toUnicode(root())).toBe('')
})

test.each([
  ['a keycap', '1', '\ufe0f\u20e3'],
  ['a surrogate pair', '\ud83d', '\ude00'],
  ['a flag', '🇳', '🇴'],
  ['a joined emoji', '👩\u200d', '💻']
])('keeps %s whole when a token ends inside it', (_, head, tail) => {
  const tree = root(token('number', head), `${tail}a`)
  expect(toUnicode(tree, {number: {variant: 'bold', underline: true}})).toBe(`${head}${tail}\u0332a`)
})

test('takes a very deep tree and a very wide one', () => {
  let deep = node('a')
  for (let depth = 0; depth < 50_000; depth++) deep = token('tag', deep)
  expect(toUnicode(token('keyword', deep))).toBe('𝗮')
  expect(toUnicode({type: 'root', children: Array(200_000).fill(node('a'))})).toBe('a'.repeat(200_000))
})

test('leaves the tree as it was', () => {
  const tree = refractor.highlight('if (a) `b` // c', 'js')
  const before = structuredClone(tree)
  toUnicode(tree, {string: bracket})
  expect(tree).toEqual(before)
})

test('says what is wrong with its input', () => {
  expect(() => toUnicode('let a')).toThrow(/`Node` for `tree`.*let a/)
  expect(() => toUnicode(null)).toThrow(/`Node` for `tree`.*null/)
  expect(() => toUnicode(root(), 'bold')).toThrow(/for `styles`.*bold/)
  expect(() => toUnicode(root(), {unused: 'blod'})).toThrow('Unknown variant: `blod`')
  expect(() => toUnicode(root(), {keyword: true})).toThrow(/for `variant`.*true/)
  expect(() => toUnicode(token('tag', 'a'), {tag() {}})).toThrow(/`string` for `styles.tag.*undefined/)
})

test.each([
  'https://a.org/b_(c)?d=e&f#g.',
  'HTTP://A.ORG',
  "https://de.wikipedia.org/wiki/Größe_d'a",
  'git+ssh://git@a.org/b',
  'www.a.org/b',
  'jörg.b+c@d-e.co.uk',
  'mailto:a@b.org?subject=c',
  'git@a.org:b/c.git'
])('leaves the address %s as it is, wherever tokens cut it', (address) => {
  const style = {variant: 'bold', underline: true}
  for (let cut = 0; cut <= address.length; cut++) {
    const tree = root(token('comment', `a ${address.slice(0, cut)}`), token('string', `${address.slice(cut)} b`))
    expect(toUnicode(tree, {comment: style, string: style})).toBe(
      toVariant('a ', style) + address + toVariant(' b', style)
    )
  }
})

test('styles what only looks like an address, and what follows one', () => {
  expect(toUnicode(token('comment', '@a b@c awww.d "x://e"f'))).toBe('@𝕒 𝕓@𝕔 𝕒𝕨𝕨𝕨.𝕕 "x://e"𝕗')
})

test.each(['größe', 'gro\u0308sse', 'été', 'max_größe2', 'aπ', 'a𐐀b'])('does not half style %s', (word) => {
  for (let cut = 0; cut <= word.length; cut++) {
    const tree = root(token('comment', `a ${word.slice(0, cut)}`), token('keyword', `${word.slice(cut)}-b`))
    expect(toUnicode(tree)).toBe(`𝕒 ${word}-𝗯`)
  }
})

test('a word with no variant still gets its underline, and a symbol or a Chinese letter is no part of a word', () => {
  expect(toUnicode(token('comment', 'aß'), {comment: {variant: 'bold', underline: true}})).toBe('a\u0332ß\u0332')
  expect(toUnicode(token('comment', '用a和 ⚠️b—c²'))).toBe('用𝕒和 ⚠️𝕓—𝕔²')
})

test('a function gets addresses and all words', () => {
  expect(toUnicode(token('string', 'größe x://a b'), {string: bracket})).toBe('[größe x://a b]')
})

const kept = (text, styles) => toUnicode(token('comment', text), styles ?? {comment: false}, {keepSpaces: true})

test('keepSpaces swaps only the blanks that a page would collapse', () => {
  expect(kept(' a b  c\r\n\td')).toBe('\u2007a b\u2007\u2007c\r\n\u2002\u2002\u2002\u2002d')
})

test('fromUnicode undoes keepSpaces for every short text of blanks, also under an underline', () => {
  let texts = ['']
  for (let length = 0; length < 5; length++) {
    texts = texts.flatMap((text) => [...'a \t\n\u00a0\u2002\u2007\u2060'].map((character) => text + character))
    expect(texts.filter((text) => fromUnicode(kept(text)) !== text)).toEqual([])
  }
  expect(fromUnicode(kept('  a \t b  c\n d', {comment: {underline: true}}))).toBe('  a \t b  c\n d')
  const long = 'a   b c\n '.repeat(30_000)
  expect(kept(long)).toBe('a\u2007\u2007\u2007b c\n\u2007'.repeat(30_000))
})

test('fromUnicode leaves the special spaces of other text', () => {
  const text = '\u00a0\u00a0a\u00a0: 1\u2007000\u2002b'
  expect(fromUnicode(text)).toBe(text)
})

test('checks its options', () => {
  expect(() => toUnicode(root(), null, {keepSpace: true})).toThrow('no option `keepSpace`: use keepSpaces')
  expect(() => toUnicode(root(), null, {keepSpaces: 'no'})).toThrow(/`boolean` for `keepSpaces`/)
  expect(() => toUnicode(root(), null, true)).toThrow(/for `options`/)
  expect(() => toUnicode(root(), {keepSpaces: true})).toThrow('third argument')
})

test.each([
  ['coment', 'comment'],
  ['keywords', 'keyword'],
  ['fucntion', 'function'],
  ['className', 'class-name'],
  ['String', 'string'],
  ['docstrimg', 'docstring']
])('names the likely type for %s, unless the tree has that type', (slip, type) => {
  expect(() => toUnicode(root(), {[slip]: false})).toThrow(`\`${slip}\`: did you mean \`${type}\`?`)
  expect(toUnicode(token(slip, 'a'), {[slip]: 'bold'})).toBe('𝐚')
})

test("takes other grammars' types that the tree lacks", () => {
  expect(toUnicode(root('a'), {generics: 'b', 'function-variable': 'b', role: 'b', 'language-css': 'b'})).toBe('a')
})

test('leaves nothing in a bundle that does not use it', async () => {
  const resolveDir = fileURLToPath(new URL('../../src/render/unicode', import.meta.url))
  const stdin = {contents: "import './index.ts'", resolveDir}
  const options = {bundle: true, minify: true, format: 'esm', write: false, ignoreAnnotations: true}
  const {outputFiles} = await build({stdin, ...options})
  expect(outputFiles[0].text).toBe('')
})
