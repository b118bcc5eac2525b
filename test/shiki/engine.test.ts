// What runs on Shiki's own engine gives Shiki's very output, and that engine is loaded for nothing else.
import {execFileSync} from 'node:child_process'
import {expect, onTestFinished, test, vi} from 'vitest'
import {createBoth, ofBoth, own, real, themes} from './support.ts'

/** A busy machine must not make Shiki give up on a line. */
const options = {themes, includeExplanation: true, tokenizeTimeLimit: 0}
const code = 'let a = "TODO" // b\n@@ c'

/** Only Shiki's grammars give a comment's opener a scope of its own. */
const isOnShiki = (highlighter, lang, text = code) =>
  JSON.stringify(highlighter.codeToTokens(text, {themes, lang, includeExplanation: 'scopeName'})).includes(
    'punctuation.definition.comment'
  )

function expectSame([ours, theirs], lang, text = code) {
  expect(ours.codeToTokens(text, {...options, lang}).tokens).toEqual(
    theirs.codeToTokens(text, {...options, lang}).tokens
  )
  expect(ours.codeToHtml(text, {...options, lang})).toBe(theirs.codeToHtml(text, {...options, lang}))
}

const mine = {
  name: 'mine',
  scopeName: 'source.mine',
  patterns: [{match: '@@', name: 'keyword'}, {include: 'source.js'}]
}
const injection = {
  name: 'todo',
  scopeName: 'todo',
  injectTo: ['source.js'],
  injectionSelector: 'L:string',
  patterns: [{match: 'TODO', name: 'keyword'}]
}

test('a language that we lack', async () => {
  const both = await createBoth({langs: ['hjson', 'js']})
  expectSame(both, 'hjson')
  expect(isOnShiki(both[0], 'js')).toBe(false)
})

test('a site’s own grammar, with the language that it includes', async () => {
  const both = await createBoth({langs: ['js', mine]})
  expectSame(both, 'mine')
  expect(isOnShiki(both[0], 'mine')).toBe(true)
})

test('a grammar on Shiki’s engine gets the guests that are loaded later', async () => {
  const both = await createBoth({langs: ['md', 'rust'], textMateLangs: ['md']})
  const text = `~~~js\n${code}\n~~~\n~~~rust\n${code}\n~~~`
  expectSame(both, 'md', text)
  await Promise.all(both.map((highlighter) => highlighter.loadLanguage('js')))
  expectSame(both, 'md', text)
})

test('a grammar that is loaded at once, before the WebAssembly could be', async () => {
  const both = await createBoth({langs: ['js']})
  for (const highlighter of both) highlighter.loadLanguageSync(mine)
  expectSame(both, 'mine')
})

test('a language into which a grammar injects, from then on', async () => {
  const both = await createBoth({langs: ['js', 'ts']})
  const grammarState = both[0].getLastGrammarState('/*', {lang: 'js'})
  await Promise.all(both.map((highlighter) => highlighter.loadLanguage(injection)))
  expectSame(both, 'js')
  expect(isOnShiki(both[0], 'ts')).toBe(false)
  expect(both[0].codeToTokensBase('let */', {lang: 'js', grammarState})[0]).toHaveLength(1)
})

test('a changed copy of one of Shiki’s grammars, and the languages that embed it', async () => {
  const [js] = structuredClone((await real.bundledLanguages.js()).default)
  js.repository.comment.patterns.unshift({match: '@@', name: 'keyword'})
  const both = await createBoth({langs: ['html', js]})
  expectSame(both, 'js')
  expectSame(both, 'html', `<script>${code}</script>`)
})

test('a grammar under a name that is loaded is passed over, as in Shiki', async () => {
  const both = await createBoth({langs: ['json']})
  await Promise.all(both.map((highlighter) => highlighter.loadLanguage({...mine, name: 'json', patterns: []})))
  const [ours, theirs] = both.map(({codeToHtml}) => codeToHtml('[1]', {lang: 'json', themes}))
  expect(ours).toBe(theirs)
  expect(isOnShiki(both[0], 'json')).toBe(false)
})

test('an unchanged copy, such as a worker sends, stays on our lexer', async () => {
  const grammars = structuredClone((await own.bundledLanguages.vue()).default)
  const highlighter = own.createHighlighterCoreSync({engine: own.createJavaScriptRegexEngine(), langs: [grammars]})
  await highlighter.loadTheme(...Object.values(themes).map((name) => own.bundledThemes[name]))
  expect([isOnShiki(highlighter, 'js'), isOnShiki(highlighter, 'vue', '<!-- a -->')]).toEqual([false, false])
})

test('the languages of `textMateLangs`, by name or alias', async () => {
  const both = await createBoth({langs: ['js', 'ts'], textMateLangs: ['js']})
  expectSame(both, 'javascript')
  expect(isOnShiki(both[0], 'ts')).toBe(false)
})

test.each(['ts, rust', '*'])('the languages of HASTLIGHT_TEXTMATE_LANGS=%s', async (list) => {
  vi.stubEnv('HASTLIGHT_TEXTMATE_LANGS', list)
  onTestFinished(() => vi.unstubAllEnvs())
  expectSame(await createBoth({langs: ['ts']}), 'ts')
})

test('`tokenizeLine2`, in the theme that is set', async () => {
  const [ours, theirs] = await ofBoth(async ({createHighlighter}) => {
    const highlighter = await createHighlighter({langs: ['js'], themes: ['nord', 'dracula']})
    const grammar = highlighter.getLanguage('js')
    return ['nord', 'dracula'].map((theme) => {
      const {colorMap} = highlighter.setTheme(theme)
      const first = grammar.tokenizeLine2('let a /*', null)
      return [colorMap, first.tokens, grammar.tokenizeLine2('*/ 1', first.ruleStack).tokens]
    })
  })
  expect(ours).toEqual(theirs)
})

test('a fence’s language is plain until it is loaded, as in Shiki', async () => {
  const [highlighter] = await createBoth({langs: ['md']})
  const countTokens = () => highlighter.codeToTokensBase('```js\nlet a\n```', {lang: 'md'})[1].length
  expect(countTokens()).toBe(1)
  await highlighter.loadLanguage('js')
  expect(countTokens()).toBeGreaterThan(1)
})

test('usual work loads no engine and no TextMate grammar', () => {
  const program = `
    import {Session} from 'node:inspector'
    const {createHighlighter, codeToHtml} = await import(process.argv[1])
    const highlighter = await createHighlighter({langs: ['vue', 'cpp', 'md'], themes: ['nord']})
    highlighter.codeToTokens('a', {lang: highlighter.getLanguage('vue').name, theme: 'nord', includeExplanation: true})
    await codeToHtml('let a', {lang: 'ts', theme: 'nord'})
    const session = new Session()
    session.connect()
    const urls = []
    session.on('Debugger.scriptParsed', ({params}) => urls.push(params.url))
    session.post('Debugger.enable')
    session.disconnect()
    console.log(urls.join())`
  const entry = new URL('../../packages/shiki/dist/index.mjs', import.meta.url).href
  const loaded = execFileSync(process.execPath, ['--input-type=module', '--eval', program, entry], {encoding: 'utf8'})
  expect(loaded).toContain('hastlight/lang/typescript.js')
  expect(loaded).not.toMatch(/@shikijs\/(?:langs|engine-)/)
})
