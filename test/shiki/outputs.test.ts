import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {readCases} from '../support/cases.ts'
import {createBoth, json, ofBoth, outcomeOf, own, real, textOf, themes} from './support.ts'

const langs = ['json', 'js', 'ts', 'md', 'html', 'sh', 'py', 'yaml', 'rust']
const both = await createBoth({langs, themes: ['github-light', 'github-dark', 'dracula']})
const [ours] = both
const theme = 'github-dark'

const lined = {
  name: 'lined',
  colorReplacements: {'#111111': '#222222'},
  settings: [
    {settings: {foreground: '#111111', background: '#eeeeee'}},
    {scope: 'string', settings: {foreground: 'var(--string)', fontStyle: 'underline strikethrough bold'}},
    {scope: 'constant', settings: {foreground: '#f008', fontStyle: 'italic'}}
  ]
}

const optionSets = {
  'one theme': {theme},
  'a theme as an object, with lines and variables': {theme: lined},
  'the theme none': {theme: 'none'},
  'two themes': {themes},
  'one of several themes': {themes: {light: 'github-light', dark: undefined}},
  'three themes': {themes: {...themes, lined}, defaultColor: 'lined'},
  'none among the themes': {themes: {light: 'none', dark: theme}},
  'dark by default': {themes, defaultColor: 'dark'},
  'no default': {themes, defaultColor: false, cssVariablePrefix: '--s-'},
  'light-dark()': {themes, defaultColor: 'light-dark()'},
  'no variables': {themes, defaultColor: 'light-dark()', colorsRendering: 'none'},
  replacements: {themes, colorReplacements: {'#79b8ff': 'red', 'github-light': {'#fff': 'pink', '#005cc5': 'blue'}}},
  'blanks as they are': {theme: lined, mergeWhitespaces: false},
  'blanks apart': {theme, mergeWhitespaces: 'never'},
  'like tokens joined': {themes, mergeSameStyleTokens: true},
  inline: {themes, structure: 'inline'},
  'the root’s attributes': {
    theme,
    rootStyle: 'a:"b"',
    tabindex: -1,
    data: {a: 1},
    meta: {__raw: 'x', id: 'a', hidden: true}
  },
  'no style or tab index': {theme, rootStyle: false, tabindex: false},
  decorations: {
    themes,
    decorations: [{start: 4, end: {line: 3, character: 2}, tagName: 'b', properties: {class: 'x'}}]
  },
  'a limit on lines': {themes, tokenizeMaxLineLength: 17},
  'types of tokens': {theme, includeExplanation: 'tokenType'},
  context: {theme, grammarContextCode: '[\n\n/*'}
}

describe.each(Object.entries(optionSets))('%s', (_, options) => {
  test.each(['json', 'text', 'ansi'])('gives Shiki’s HTML, hast and tokens in %s', (lang) => {
    const [mine, theirs] = both.map((highlighter) => {
      const given = {...options, lang}
      const {grammarState, ...result} = highlighter.codeToTokens(json, given)
      const method = 'themes' in options && lang !== 'ansi' ? 'codeToTokensWithThemes' : 'codeToTokensBase'
      const outputs = [method, 'codeToHast', 'codeToHtml'].map((name) => highlighter[name](json, given))
      return [result, grammarState?.lang, grammarState?.themes, ...outputs]
    })
    expect(mine).toStrictEqual(theirs)
  })
})

test('a theme of CSS variables keeps them, whole', () => {
  const options = {lang: 'json', theme: real.createCssVariablesTheme({variablePrefix: '--a-'})}
  const [mine, theirs] = both.map(({codeToHtml}) => codeToHtml('"a" 1 // b', options))
  expect(mine).toBe(theirs)
  expect(mine).toContain('color:var(--a-token-comment)')
})

test.each(['', '\n', '1\r', '1\r2', '\r\n\r\n', ' ', '\ufeff1'])('lines end where Shiki’s do in %j', (code) => {
  const linesOf = ({codeToTokensBase}) =>
    codeToTokensBase(code, {lang: 'json', theme}).map((line) => [
      line[0]?.offset,
      line.map(({content}) => content).join('')
    ])
  expect(linesOf(both[0])).toEqual(linesOf(both[1]))
})

test('every hook runs in Shiki’s order, and sees and changes the same', () => {
  const [mine, theirs] = both.map((highlighter) => {
    const log = []
    const names = ['preprocess', 'tokens', 'span', 'line', 'code', 'pre', 'root', 'postprocess']
    const logger = (enforce) => {
      const hookOf = (name) =>
        function (...given) {
          const {meta, source, lines, pre, code, root, structure, tokens, options} = this
          meta.calls = (meta.calls ?? 0) + 1
          log.push(
            JSON.stringify([enforce, name, given, meta, source, lines, pre, code, root, structure, tokens, options])
          )
        }
      return {enforce, ...Object.fromEntries(names.map((name) => [name, hookOf(name)]))}
    }
    const wrapped = (node) => ({type: 'element', tagName: 'div', properties: {className: ['a', 'b']}, children: [node]})
    const changer = {
      preprocess(code, options) {
        options.lang = 'json'
        return `${code}[]`
      },
      tokens(lines) {
        lines[0][0].htmlAttrs = {'data-a': '"'}
        lines[0][0].htmlStyle.color = 'red'
      },
      span: (node, line) => (line === 2 ? wrapped(node) : undefined),
      line(node, line) {
        if (line === 1) node.children.push(...this.codeToHast('1', {lang: 'json', theme, structure: 'inline'}).children)
        this.addClassToHast(node, 'c d')
      },
      code: (node) => ({...node, properties: {lang: 'en'}}),
      pre: wrapped,
      root: (node) => ({...node, children: [{type: 'comment', value: 'e'}, ...node.children]}),
      postprocess: (html) => `${html}!`
    }
    const transformers = [logger('post'), logger(), changer, logger('pre')]
    const decorations = [{start: 5, end: 6, properties: {class: 'x'}}]
    return [highlighter.codeToHtml(json, {lang: 'js', themes, transformers, decorations}), ...log]
  })
  expect(mine).toEqual(theirs)
})

test('whatever a transformer puts on an element is written as hast-util-to-html does', () => {
  const name = fc.constantFrom(
    'class',
    'className',
    'style',
    'id',
    'tabindex',
    'data-a-b',
    'dataAB',
    'dir',
    'hidden',
    'v-pre',
    'title'
  )
  const text = fc.string({unit: fc.constantFrom(...'a "\'&<>`\0')})
  const value = fc.oneof(text, fc.array(text), fc.constantFrom(true, false, undefined, 0, 'id', 'hidden'))
  const tagName = fc.constantFrom('span', 'br', 'script', 'svg')
  const property = fc.property(fc.dictionary(name, value), tagName, text, (properties, tagName, value) => {
    const line = () => ({type: 'element', tagName, properties, children: [{type: 'text', value}]})
    const options = {lang: 'json', theme, transformers: [{line}]}
    expect(ours.codeToHtml('1', options)).toBe(real.hastToHtml(ours.codeToHast('1', options)))
  })
  fc.assert(property, {seed: 1, numRuns: 500})
})

describe.each([
  ['js', 'javascript'],
  ['md', 'markdown'],
  ['html', 'markup'],
  ['sh', 'bash'],
  ['py', 'python'],
  ['yaml', 'yaml']
])('each case of %s', (lang, name) => {
  const texts = readCases(name).map(({expected}) => expected.text)

  test('keeps its text', () => {
    for (const code of texts) expect(textOf(ours.codeToHast(code, {lang, themes}))).toBe(code.replaceAll('\r\n', '\n'))
  })

  test('has the same tokens with an explanation, which holds all their text', () => {
    for (const code of texts) {
      const {tokens} = ours.codeToTokens(code, {lang, themes, includeExplanation: true})
      const plain = tokens.map((line) => line.map((token) => ({...token, explanation: undefined})))
      expect(plain).toEqual(ours.codeToTokens(code, {lang, themes}).tokens)
      for (const {content, explanation} of ours.codeToTokensBase(code, {lang, theme, includeExplanation: true}).flat())
        expect(explanation.map((part) => part.content).join('')).toBe(content)
    }
  })
})

test('an explanation has the scopes, and the theme’s rules for each', () => {
  const [[, comment]] = ours.codeToTokensBase('1/** @param {a} b */', {lang: 'js', theme, includeExplanation: true})
  const [root, inner] = comment.explanation[0].scopes
  expect([root.scopeName, inner.scopeName]).toEqual(['source.js', 'comment.block.documentation.js'])
  expect(inner.themeMatches[0].scope).toContain('comment')
})

test('all that is in a comment has a comment’s scope', () => {
  const [tokens] = ours.codeToTokensBase('/** @param {a} b */', {lang: 'js', theme, includeExplanation: 'scopeName'})
  expect(tokens.length).toBeGreaterThan(2)
  for (const {scopes} of tokens.flatMap(({explanation}) => explanation))
    expect(scopes.some(({scopeName}) => scopeName.startsWith('comment'))).toBe(true)
})

test('a blank after a name goes with the next token, as in Shiki', () => {
  const [mine, theirs] = both.map(({codeToHtml}) => codeToHtml('a // b', {lang: 'js', theme: 'dracula'}))
  expect(mine).toBe(theirs)
})

test.each(['$ npm i', '> npm i', 'cd a\n$ npm i'])('the prompt in %j is a token of its own', (code) => {
  const [prompt, next] = ours.codeToTokens(code, {lang: 'sh', themes}).tokens.at(-1)
  expect([prompt.content, next.content[0]]).toEqual([expect.stringMatching(/^[$>]$/), ' '])
})

describe('a grammar state', () => {
  const options = {lang: 'ts', themes}
  const stylesOf = ({tokens}) => tokens.map((line) => line.map(({content, htmlStyle}) => [content, htmlStyle]))

  test.each([
    ['tokens', (code) => ours.codeToTokens(code, options).grammarState],
    ['a tree', (code) => ours.getLastGrammarState(ours.codeToHast(code, options))],
    ['a list', (code) => ours.getLastGrammarState(ours.codeToTokensWithThemes(code, options))]
  ])('from %s goes on where the text stopped', (_, stateAfter) => {
    const grammarState = stateAfter('let a = `b')
    const whole = stylesOf(ours.codeToTokens('let a = `b\nc` + 1', options))
    expect(stylesOf(ours.codeToTokens('c` + 1', {...options, grammarState}))).toEqual(whole.slice(1))
    expect(grammarState.toJSON()).toMatchObject({lang: 'typescript', scopes: ['string.template.ts', 'source.ts']})
  })

  test('comes from code too, and as context', () => {
    const given = {lang: 'ts', theme}
    const html = ours.codeToHtml('a */ 1', {...given, grammarState: ours.getLastGrammarState('/*', given)})
    expect(html).toBe(ours.codeToHtml('a */ 1', {...given, grammarContextCode: '/*'}))
    expect(html).toBe(both[1].codeToHtml('a */ 1', {...given, grammarContextCode: '/*'}))
  })
})

const js = {lang: 'js', theme}
test.each(
  Object.entries({
    'a language that is not loaded': (it) => it.codeToHtml('a', {lang: 'go', theme}),
    'one that is not loaded, with no theme to apply': (it) => it.codeToHtml('a', {lang: 'go', theme: 'none'}),
    'a language in capitals': (it) => it.codeToHtml('a', {lang: 'JS', theme}),
    'a theme that is not loaded': (it) => it.codeToHast('a', {lang: 'js', themes: {light: theme, dark: 'nord'}}),
    'no theme': (it) => it.codeToTokens('a', {lang: 'js'}),
    'no themes': (it) => it.codeToTokens('a', {lang: 'js', themes: {}}),
    'no default among the themes': (it) => it.codeToHtml('a', {lang: 'js', themes: {a: theme}}),
    'half of light-dark()': (it) =>
      it.codeToHtml('a', {lang: 'js', themes: {a: theme, dark: theme}, defaultColor: 'light-dark()'}),
    'code that is no string': (it) => it.codeToHtml(undefined, js),
    'a decoration past the end': (it) => it.codeToHtml('a', {...js, decorations: [{start: 0, end: 9}]}),
    'a state of another language': (it) =>
      it.codeToHtml('a', {...js, grammarState: it.getLastGrammarState('a', {lang: 'py', theme})}),
    'a state of another theme': (it) =>
      it.codeToHtml('a', {...js, grammarState: it.getLastGrammarState('a', {lang: 'js'})}),
    'the state of plain text': (it) => it.getLastGrammarState('a', {lang: 'text', theme}),
    'loading an unknown language': (it) => it.loadLanguage('nope'),
    'loading a language that only hastlight has': (it) => it.loadLanguage('pycon'),
    'loading an unknown theme': (it) => it.loadTheme('nope'),
    'loading a grammar without what it embeds': (it) =>
      it.loadLanguage({name: 'a', scopeName: 'a', embeddedLangs: ['go']}),
    'getting a language': (it) => it.getLanguage('go'),
    'getting a theme': (it) => it.getTheme('nord')
  })
)('%s ends as in Shiki', async (_, call) => {
  const [mine, theirs] = await Promise.all(both.map((highlighter) => outcomeOf(() => call(highlighter))))
  expect(mine).toEqual(theirs)
})

test('making, aliasing and disposing go as in Shiki', async () => {
  const [mine, theirs] = await ofBoth(async (shiki) => {
    const highlighter = await shiki.createHighlighter({
      langs: ['vue', 'mine', 'text'],
      themes: [theme],
      langAlias: {mine: 'json'}
    })
    await highlighter.loadLanguage('md', 'ruby')
    highlighter.setLangAlias('other', 'mine')
    const before = [
      Object.keys(highlighter).sort(),
      highlighter.getLoadedLanguages(),
      highlighter.getLanguage('other').name
    ]
    const html = highlighter.codeToHtml(json, {lang: 'other', theme})
    highlighter.dispose()
    const calls = [
      () => highlighter.codeToHtml('1', {lang: 'json', theme}),
      () => highlighter.loadLanguage('go'),
      () => shiki.createHighlighter({langs: ['nope'], themes: []}),
      () => shiki.createHighlighterCoreSync({}),
      () => shiki.codeToHtml(json, {lang: 'json', themes}),
      () => shiki.codeToHtml(json, {lang: 'nope', themes})
    ]
    return [before, html, await Promise.all(calls.map(outcomeOf))]
  })
  expect(mine).toEqual(theirs)
})

test('the functions of shiki/core take a primitive of either package', async () => {
  const core = await import('../../packages/shiki/dist/core.mjs')
  const options = {lang: 'json', theme}
  const expected = both[1].codeToHtml(json, options)
  const {codeToHtml} = await import('shiki/core')
  expect(core.codeToHtml(both[1].getInternalContext(), json, options)).toBe(expected)
  expect(core.codeToHtml(ours.getInternalContext(), json, options)).toBe(expected)
  expect(codeToHtml(ours.getInternalContext(), json, {...options, themes})).toBe(
    both[1].codeToHtml(json, {...options, themes})
  )
  expect(own.ShikiError).toBe(real.ShikiError)
})
