// What VitePress does to a highlighter, beyond Shiki's documented API.
import {expect, test} from 'vitest'
import {ofBoth, own, themes} from './support.ts'

const create = () => own.createHighlighter({themes: Object.values(themes), langs: [], warnings: false})

/** Version 1 gets its grammars from a worker. */
const copyOf = async (lang) => structuredClone((await own.bundledLanguages[lang]()).default)

test.each(['rust', 'abap'])('a `getLanguage` that was replaced can load %s in the middle of a call', async (lang) => {
  const [lazy, eager, grammars] = await Promise.all([create(), create(), copyOf(lang)])
  const internal = lazy.getInternalContext()
  const {getLanguage} = internal
  internal.getLanguage = (name) => {
    lazy.loadLanguageSync(grammars)
    return getLanguage(name)
  }
  await eager.loadLanguage(lang)
  const code = 'if a = 1 "b"'
  expect(lazy.codeToHtml(code, {lang, themes})).toBe(eager.codeToHtml(code, {lang, themes}))
})

test.each(['js', 'vue', 'md', 'sh'])('a copy of the grammars of %s still runs on our lexer', async (lang) => {
  const highlighter = await create()
  highlighter.loadLanguageSync(await copyOf(lang))
  const stack = highlighter.getLastGrammarState('a', {lang, theme: themes.light}).getInternalStack()
  expect(stack).toHaveProperty('route.name', highlighter.getLanguage(lang).name)
})

test('a grammar that is loaded at once may have a pattern that only Oniguruma can run', async () => {
  const [lazy, eager, grammars] = await Promise.all([create(), create(), copyOf('verse')])
  lazy.loadLanguageSync(grammars)
  await eager.loadLanguage('verse')
  const print = (highlighter) => highlighter.codeToHtml('Print("a") # b', {lang: 'verse', themes})
  expect(print(lazy)).toBe(print(eager))
})

test('the time that such a grammar takes to compile leaves no line plain', async () => {
  const [highlighter, grammars] = await Promise.all([create(), copyOf('abap')])
  highlighter.loadLanguageSync(grammars)
  const print = (tokenizeTimeLimit) => highlighter.codeToHtml("WRITE 'a'.", {lang: 'abap', themes, tokenizeTimeLimit})
  expect(print(1)).toBe(print(0))
})

test.each([
  ['commands and output', '$ npm i\n  $ ls\n> built\n$ "a b"\n$HOME/run', [0, 1, 2, 3]],
  ['a redirection on a line of its own', 'ls \\\n  > out', [1]],
  ['a heredoc', 'cat <<END\n$ a\n> b\nEND', []],
  ['a quoted heredoc', "cat <<'END'\n$ a\n> b\nEND", []],
  ['strings', 'echo "a\n$ b" \'c\n> d\'', []]
])('the same lines begin with a prompt that can be made unselectable: %s', async (_, code, expected) => {
  const isPrompted = ([first, next]) => ['$', '>'].includes(first.content.trim()) && next?.content[0] === ' '
  const results = await ofBoth(async ({getSingletonHighlighter}) => {
    const {codeToHast} = await getSingletonHighlighter({themes: Object.values(themes), langs: ['sh'], warnings: false})
    const prompted = []
    const tokens = (lines) => void prompted.push(...[...lines.keys()].filter((index) => isPrompted(lines[index])))
    codeToHast(code, {lang: 'sh', themes, transformers: [{tokens}]})
    return prompted
  })
  expect(results).toEqual([expected, expected])
})
