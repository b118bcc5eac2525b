// What VitePress does to a highlighter, beyond Shiki's documented API.
import {expect, test} from 'vitest'
import {own, themes} from './support.ts'

const create = () => own.createHighlighter({themes: Object.values(themes), langs: []})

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
