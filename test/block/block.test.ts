import {toHtml} from 'hast-util-to-html'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import rehypeHastlight from '../../entries/rehype.ts'
import {dark} from '../../entries/themes.ts'

const code = '-let a = "<b>"\n+a\n'

test.each([
  ['', {}],
  ['', {defaultLanguage: 'js'}],
  ['JS', {showLineNumbers: ['javascript'], prefix: 'x-'}],
  ['js{1, 2} /a/ title="<a>.js" showLineNumbers=3', {}],
  ['  js:a.js', {}],
  ['diff-js', {}],
  ['unheard-of {1}', {}],
  ['mermaid {1}', {skip: ['mermaid']}]
])('the block of %j is the one that the rehype plugin makes', (info, options) => {
  const processor = unified().use(remarkParse).use(remarkRehype).use(rehypeHastlight, options).use(rehypeStringify)
  expect(toHtml(highlightBlock(code, info, options))).toBe(String(processor.processSync(`~~~${info}\n${code}~~~`)))
})

test('a long list of languages still matches by alias', () => {
  const skip = [...Array.from({length: 200}, (_, index) => `w${index}`), 'javascript']
  expect(toHtml(highlightBlock('1', 'js', {skip}))).toBe('<pre><code class="language-js">1</code></pre>')
})

test('bad arguments are named', () => {
  expect(() => highlightBlock(1, 'js')).toThrow('for `code`')
  expect(() => highlightBlock('', 1)).toThrow('for `info`')
  expect(() => highlightBlock('', 'js', {skip: 'js'})).toThrow('for `skip`')
})

test('a theme goes inline, and needs no style sheet', () => {
  const html = toHtml(highlightBlock('a = 1', 'js', {theme: dark}))
  expect(html).toContain(
    `<pre class="language-js" tabindex="0" style="color:${dark.foreground};background-color:${dark.background};direction:ltr;text-align:left">`
  )
  expect(html).toContain(`style="color:${dark.tokens.number.color}">1<`)
  expect(() => highlightBlock('', 'js', {theme: 'dark'})).toThrow('for `theme`')
})
