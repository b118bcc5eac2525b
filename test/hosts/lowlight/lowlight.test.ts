import {toHtml} from 'hast-util-to-html'
import hljs from 'highlight.js'
import hljsCss from 'highlight.js/lib/languages/css'
import {createLowlight as createTheirs, all as theirAll, common as theirCommon} from 'lowlight'
import {describe, expect, test, vi} from 'vitest'
import {listLanguages} from '../../../core.ts'
import {all, common, createLowlight} from '../../../entries/lowlight.ts'
import bash from '../../../lang/bash.ts'
import css from '../../../lang/css.ts'
import json from '../../../lang/json.ts'

const lowlight = createLowlight(common)
const theirs = createTheirs(theirCommon)

/** The tree as `«classes text»`. */
const marked = (node) =>
  node.value ??
  (node.type === 'root'
    ? node.children.map(marked).join('')
    : `«${node.properties.className.join('.').replace('hljs-', '')} ${node.children.map(marked).join('')}»`)

describe('classes', () => {
  test.each([
    ['js', 'const a = 1 // b'],
    ['js', 'x = /[a-z]+/g'],
    ['js', 'class A {}'],
    ['js', 'this.a = {b: null, c: true}'],
    ['python', 'def f(a): return len("b")'],
    ['c', 'int a = 1;'],
    ['xml', '<a b="c">d &amp;</a>'],
    ['css', 'a.b#c:hover { color: 1px !important }'],
    ['markdown', '# a\n\n- **b** *c* `d`'],
    ['bash', 'echo "$a" --b']
  ])("are lowlight's in %s: %j", (name, value) => {
    expect(marked(lowlight.highlight(name, value))).toBe(marked(theirs.highlight(name, value)))
  })

  test.each([
    ['json', '{"a": null}', '{«attr "a"»: «literal null»}'],
    ['js', '`a${b}c`', '«string `a»«subst ${b}»«string c`»'],
    ['python', 'class A(B): pass', '«keyword class» «title.class_ A»(«title.class_.inherited__ B»): «keyword pass»'],
    ['yaml', 'a: b\nc: 1', '«attr a»: «string b»\n«attr c»: «number 1»'],
    ['diff', '-a\n+b', '«deletion -a\n»«addition +b»'],
    ['rust', 'println!()', '«built_in println!»()'],
    ['html', '<style>a{b:0}', '«tag <«name style»>»«selector-tag a»{«attribute b»:«number 0»}'],
    ['shell', '$ cd a\nb', '«meta.prompt_ $» «built_in cd» a\nb']
  ])('in %s: %j', (name, value, expected) => {
    expect(marked(lowlight.highlight(name, value))).toBe(expected)
  })

  test('only the first class of a scope has the prefix', () => {
    expect(toHtml(lowlight.highlight('js', 'f()', {prefix: 'x-'}))).toBe('<span class="x-title function_">f</span>()')
    expect(toHtml(lowlight.highlight('js', '1', {prefix: ''}))).toBe('<span class="number">1</span>')
  })

  test('every language keeps the text', () => {
    const every = createLowlight(all)
    const value = '<a b="c">\r\n# d /* e */ f(1, `g${h}`)\n- \'i\\n'
    const textOf = (node) => node.value ?? node.children.map(textOf).join('')
    for (const name of every.listLanguages()) expect(textOf(every.highlight(name, value)), name).toBe(value)
  })
})

test('the root has the name as it was given', () => {
  expect(lowlight.highlight('JS', 'let a = 1').data).toEqual({language: 'JS', relevance: 2})
  expect(lowlight.highlight('txt', 'a')).toEqual(theirs.highlight('txt', 'a'))
})

describe('names', () => {
  test("`common` has every name of lowlight's, and `all` has those", () => {
    expect(lowlight.listLanguages()).toEqual(expect.arrayContaining(theirs.listLanguages()))
    expect(all).toMatchObject(common)
  })

  test.each(['html', 'svg', 'jsx', 'tsx', 'toml', 'console', 'sh', 'objc', 'pycon', 'jsp'])('%s is known', (name) => {
    expect([theirs.registered(name), lowlight.registered(name)]).toEqual([true, true])
  })

  test.each([
    ['common', common, theirCommon],
    ['all', all, theirAll]
  ])("each language of `%s` has every alias that it has in lowlight's", (_, ours, grammars) => {
    const {registered} = createLowlight(ours)
    const names = Object.keys(grammars).filter(registered)
    const aliases = names.flatMap((name) => hljs.getLanguage(name).aliases ?? [])
    expect(aliases.filter((alias) => !registered(alias))).toEqual([])
  })

  test('`register` has two forms, and the list has no aliases', () => {
    const own = createLowlight()
    own.register('Styles', css)
    own.register({json})
    expect(own.listLanguages()).toEqual(['Styles', 'json'])
    expect(['styles', 'css', 'js', 'constructor'].map(own.registered)).toEqual([true, true, false, false])
  })

  test('`registerAlias` has two forms, and may come first', () => {
    const own = createLowlight({css})
    own.registerAlias('css', 'a')
    own.registerAlias({css: ['b'], json: 'c'})
    expect(['a', 'b', 'c'].map(own.registered)).toEqual([true, true, false])
    own.register({json})
    expect(marked(own.highlight('c', '1'))).toBe('«number 1»')
  })

  test('a name wins over any alias', () => {
    const own = createLowlight({shell: json})
    own.register({bash})
    own.registerAlias('bash', 'shell')
    expect(marked(own.highlight('shell', 'null'))).toBe('«literal null»')
  })

  test('the shared registry stays empty', () => {
    expect(listLanguages()).toEqual(['plain', 'plaintext', 'text', 'txt'])
  })
})

describe('highlightAuto', () => {
  const guessing = (language, confidence) => createLowlight(all, {guess: () => [{language, confidence}]})
  const plain = {type: 'root', children: [{type: 'text', value: '<a>'}], data: {language: undefined, relevance: 0}}

  test('is plain with no guess, or an unsure one', () => {
    expect(lowlight.highlightAuto('<a>')).toEqual(plain)
    expect(guessing('markup', 0.5).highlightAuto('<a>')).toEqual(plain)
    expect(createLowlight(common, {guess: () => []}).highlightAuto('<a>')).toEqual(plain)
    expect(lowlight.highlightAuto('').children).toEqual([])
  })

  test.each([
    ['markup', 'xml'],
    ['xml', 'xml'],
    ['shell-session', 'shell'],
    ['sql', 'sql']
  ])('a sure guess of %s is %s', (language, name) => {
    const own = guessing(language, 0.9)
    expect(own.highlightAuto('<a>', {prefix: 'x-'})).toEqual(own.highlight(name, '<a>', {prefix: 'x-'}))
  })

  test('without `subset`, a language that is not there leaves its share only to a plausible one', () => {
    const guess = (text) => [
      {language: 'haskell', confidence: 0.99 - Number(text)},
      {language: 'python', confidence: Number(text)}
    ]
    const {highlightAuto} = createLowlight(common, {guess})
    expect(highlightAuto('0.02').data).toEqual({language: undefined, relevance: 0})
    expect(highlightAuto('0.3', {subset: null}).data).toEqual({language: 'python', relevance: 1})
    expect(highlightAuto('0.3', {subset: []}).data.language).toBeUndefined()
  })

  test('asks only about the registered languages of `subset`', () => {
    const guess = vi.fn(() => [{language: 'javascript', confidence: 1}])
    const own = createLowlight(common, {guess})
    expect(own.highlightAuto('a', {subset: ['js', 'nope', 'css']}).data.language).toBe('js')
    expect(guess).toHaveBeenCalledWith('a', {among: ['javascript', 'css']})
    expect(own.highlightAuto('a', {subset: ['css']}).data.language).toBeUndefined()
  })
})

test.each([
  [() => lowlight.highlight('nope', 'a'), 'Unknown language: `nope` is not registered'],
  [() => lowlight.highlight(1, 'a'), 'Expected `string` for `name`, got `1`'],
  [() => lowlight.highlight('js', 1), 'Expected `string` for `value`, got `1`'],
  [() => lowlight.highlightAuto(1), 'Expected `string` for `value`, got `1`'],
  [() => lowlight.highlightAuto('', {subset: 'js'}), 'Expected `Array` for `subset`'],
  [() => createLowlight({css: hljsCss}), 'a grammar of highlight.js does not run here'],
  [() => lowlight.register('css', hljsCss), 'import one from `hastlight/lang/<name>`'],
  [() => lowlight.register(css), 'give each a name'],
  [() => lowlight.registerAlias('css'), 'Expected `string` for `alias`'],
  [() => createLowlight({}, {guess: true}), 'Expected `function` for `guess`']
])('bad input %# is named', (call, message) => {
  expect(call).toThrow(message)
})
