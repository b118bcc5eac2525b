// Which elements of a page the plugin takes for code blocks.
import {toHtml} from 'hast-util-to-html'
import rehypeHighlight from 'rehype-highlight'
import rehypeParse from 'rehype-parse'
import {codeToHast} from 'shiki'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import plugin from '../../../entries/rehype.ts'

const parse = (html) => unified().use(rehypeParse, {fragment: true}).parse(html)
const one = '<span class="code-line"><span class="token number">1</span></span>'
const block = `<pre class="language-js" tabindex="0"><code class="language-js code-highlight">${one}</code></pre>`

function run(page, options) {
  const tree = typeof page === 'string' ? parse(page) : page
  const file = new VFile()
  plugin(options)(tree, file)
  return {html: toHtml(tree), rules: file.messages.map((message) => message.ruleId)}
}

describe('a language on the pre', () => {
  test.each(['<pre class="language-js"><code>1</code></pre>', '<pre class="language-js">1</pre>'])(
    'counts in %s',
    (html) => {
      expect(run(html, {defaultLanguage: 'text'})).toEqual({html: block, rules: []})
      expect(run(block)).toEqual({html: block, rules: []})
    }
  )

  test('comes with its meta', () => {
    const {html} = run('<pre class="language-js" data-meta="{1} title=a">1</pre>')
    expect(html).toMatch(/title">a<.*highlight-line/)
  })

  test('gives way to one on the code', () => {
    expect(run('<pre class="language-text"><code class="language-js">1</code></pre>').html).toContain(one)
  })

  test.each([
    ['<pre>1</pre>', []],
    ['<pre class="language-css">1</pre>', []],
    ['<pre class="language-nope">1</pre>', ['unknown-language']],
    ['<pre class="language-js"><div><button>Copy</button><code>1</code></div></pre>', []]
  ])('%s stays as it is', (html, rules) => {
    expect(run(html, {defaultLanguage: 'js', skip: ['css']})).toEqual({html, rules})
  })
})

test('a block in a template is highlighted, at any depth', () => {
  const page = (inner) => `<template>${inner}<div><template>${inner}</template></div></template>`
  expect(run(page('<pre><code class="language-js">1</code></pre>')).html).toBe(page(block))
})

test.each(['nope', 'js {x}'])('with no file, %s is no error', (info) => {
  const [language, meta = ''] = info.split(' ')
  const tree = parse(`<pre><code class="language-${language}" data-meta="${meta}">1</code></pre>`)
  plugin()(tree)
  expect(toHtml(tree)).toContain('code-line')
})

describe('a block that another highlighter has done is left, with a message', () => {
  function expectLeft(tree) {
    const html = toHtml(tree)
    expect(run(tree, {defaultLanguage: 'js'})).toEqual({html, rules: ['already-highlighted']})
  }

  test('by Shiki, as a tree and as HTML', async () => {
    const tree = await codeToHast('1', {lang: 'json', theme: 'nord'})
    expectLeft(tree)
    expectLeft(parse(toHtml(tree)))
  })

  test('by highlight.js', () => {
    const tree = parse('<pre><code class="language-js">1</code></pre>')
    rehypeHighlight()(tree, new VFile())
    expectLeft(tree)
  })

  test.each([
    '<pre><code class="language-js"><span class="token number">1</span></code></pre>',
    '<pre class="language-js"><span class="token number">1</span></pre>',
    '<pre><code class="language-js"><span class="pl-c1">1</span></code></pre>',
    '<pre class="astro-code"><code><span class="line">1</span></code></pre>',
    '<pre data-theme="nord"><code><span data-line="">1</span></code></pre>',
    '<pre class="chroma"><code class="language-js"><span class="mi">1</span></code></pre>'
  ])('%s', (html) => expectLeft(parse(html)))
})

test.each([
  '<pre><code class="hljs language-js">1</code></pre>',
  '<pre class="highlight"><code class="language-js">1</code></pre>',
  '<pre><code class="language-js"><span class="note" style="color:red">// a</span>\n1</code></pre>'
])('%s is not the work of a highlighter', (html) => {
  expect(run(html)).toEqual({html: expect.stringContaining(one), rules: []})
})
