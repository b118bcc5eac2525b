import {toHtml} from 'hast-util-to-html'
import markdownIt from 'markdown-it'
import {Marked} from 'marked'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test, vi} from 'vitest'
import {createHighlighter} from '../../core.ts'
import {highlightBlock} from '../../entries/block.ts'
import markdownItHastlight from '../../entries/markdown-it.ts'
import markedHastlight from '../../entries/marked.ts'
import {Code} from '../../entries/react.ts'
import rehypeHastlight from '../../entries/rehype.ts'
import {dark} from '../../entries/themes.ts'
import javascript from '../../lang/javascript.ts'

const answering = (shares) => () => Object.entries(shares).map(([language, confidence]) => ({language, confidence}))
const guess = answering({python: 0.9})
const code = 'a = 1 # [!code ++]\n'
const fence = (info) => `~~~${info}\n${code}~~~\n`

function byRehype(text, options, before = []) {
  const markdown = unified().use(remarkParse).use(remarkRehype, {allowDangerousHtml: true}).use(before)
  return String(markdown.use(rehypeHastlight, options).use(rehypeStringify).processSync(text))
}

const markdownHosts = {
  rehype: byRehype,
  'markdown-it': (text, options) => markdownIt().use(markdownItHastlight, options).render(text),
  marked: (text, options) => new Marked(markedHastlight(options)).parse(text)
}

const hosts = [
  ...Object.entries(markdownHosts).map(([name, render]) => [name, (info, options) => render(fence(info), options)]),
  ['highlightBlock', (info, options) => toHtml(highlightBlock(code, info, options))],
  [
    'Code',
    (info, options) => {
      const [language, ...meta] = info.split(' ')
      return renderToStaticMarkup(createElement(Code, {...options, language, meta: meta.join(' ')}, code))
    }
  ]
]

describe.each(hosts)('%s', (_, render) => {
  test.each([
    ['', {}],
    ['{1,3}', {}],
    ['title="a.js" showLineNumbers', {}],
    ['', {defaultLanguage: 'css'}],
    ['', {defaultLanguage: 'text', skip: ['text']}],
    ['', {annotations: true, copyButton: true, showLineNumbers: ['py'], theme: dark}]
  ])('a guess for %j is the block that names the language (%#)', (meta, options) => {
    const html = render(meta, {...options, guess})
    expect(html).toBe(render(`python ${meta}`, options))
    expect(html).toContain('<code class="language-python')
  })

  test.each([
    [{python: 0.5}, {}],
    [{}, {}],
    [{python: 0.4}, {defaultLanguage: 'css'}],
    [{python: 0.4}, {defaultLanguage: 'text', skip: ['text']}],
    [{python: 0.8, ruby: 0.15}, {skip: ['py']}],
    [{python: 0.95, javascript: 0.04}, {highlighter: createHighlighter([javascript])}]
  ])('%j changes nothing (%#)', (shares, options) => {
    const onMessage = vi.fn()
    expect(render('', {...options, onMessage, guess: answering(shares)})).toBe(render('', options))
    expect(onMessage).not.toHaveBeenCalled()
  })

  test('a registered language stands in for a likelier one that is missing', () => {
    const highlighter = createHighlighter([javascript])
    const guess = answering({typescript: 0.7, javascript: 0.25})
    expect(render('', {guess, highlighter})).toBe(render('javascript', {highlighter}))
  })

  test.each(['js', 'text', 'plain', 'nohighlight', 'nonesuch'])('%s is not guessed', (info) => {
    const spy = vi.fn(guess)
    expect(render(info, {guess: spy})).toBe(render(info))
    expect(spy).not.toHaveBeenCalled()
  })

  test.each([true, 'python', null, {}])('a `guess` of %j is named', (guess) => {
    expect(() => render('js', {guess})).toThrow(/^Expected `function` for `guess`.*`hastlight\/guess`/)
  })
})

describe.each(Object.entries(markdownHosts))('%s', (_, render) => {
  test('indented code is guessed, once', () => {
    const spy = vi.fn(guess)
    expect(render(`    ${code}`, {guess: spy})).toBe(render(fence('python')))
    expect(spy.mock.calls).toEqual([[code, {}]])
  })

  test('inline code is not guessed', () => {
    expect(render('`a = 1`', {guess, inlineCode: true}).trim()).toBe('<p><code>a = 1</code></p>')
  })
})

describe('raw HTML', () => {
  const render = (html, options) => byRehype(html, options, [rehypeRaw])

  test('is guessed', () => {
    const html = (names) => `<pre><code class="${names}">a<br>1</code></pre>`
    expect(render(html('wide'), {guess})).toBe(render(html('language-python wide')))
  })

  test.each([
    '<pre>a = 1</pre>',
    '<pre><code class="nohighlight">a = 1</code></pre>',
    '<pre class="no-highlight"><code>a = 1</code></pre>',
    '<pre class="language-text"><code>a = 1</code></pre>',
    '<pre><code class="plaintext">a = 1</code></pre>',
    '<pre><code class="lang-js">a = 1</code></pre>',
    '<pre><code><a href="#a">a</a> = 1</code></pre>',
    '<pre><code>a = <span class="hljs-number">1</span></code></pre>'
  ])('%s is not', (html) => {
    expect(render(html, {guess})).toBe(render(html))
  })
})
