import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeParse from 'rehype-parse'
import rehypePrismPlus from 'rehype-prism-plus'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {createHighlighter, registered} from '../../../core.ts'
import plugin from '../../../entries/rehype.ts'
import diff from '../../../lang/diff.ts'
import json from '../../../lang/json.ts'

const fence = (info, code = '1\n2\n3') => `\`\`\`${info}\n${code}\n\`\`\`\n`
const markdown = (...plugins) => unified().use(remarkParse).use(remarkRehype).use(plugins).use(rehypeStringify)

function render(source, options) {
  const file = markdown([plugin, options]).processSync(source)
  const html = String(file)
  const lines = [...html.matchAll(/class="code-line ?([^"]*)"/g)].map((match) => match[1])
  const marked = lines.flatMap((line, index) => (line.includes('highlight-line') ? index + 1 : []))
  return {html, lines, marked, messages: file.messages, rules: file.messages.map((message) => message.ruleId)}
}

test.each([
  [''],
  ['js'],
  ['JS'],
  ['js {1, 3}'],
  ['js {2-3} showLineNumbers=5'],
  ['js showlinenumbers'],
  ['unknown {1}', {ignoreMissing: true}],
  ['', {defaultLanguage: 'js'}],
  ['js', {showLineNumbers: ['js']}],
  ['css', {showLineNumbers: ['js']}],
  ['js showLineNumbers=false', {showLineNumbers: true}],
  ['diff', {}, '-a\n+b\n c'],
  ['diff-js {1} showLineNumbers', {}, '-a\n+b\n c']
])('%j with %j has the classes and attributes of rehype-prism-plus', (info, options, code) => {
  const frame = (each) =>
    String(markdown([each, options]).processSync(fence(info, code))).match(/<(?:pre|code|span class="code-line).*?>/g)
  expect(frame(plugin)).toEqual(frame(rehypePrismPlus).map((tag) => tag.replace(/^<pre[^>]*/, '$& tabindex="0"')))
})

describe('the meta', () => {
  test.each([
    ['js {1,3}', [1, 3]],
    ['js {1} { 2 - 3 }', [1, 2, 3]],
    ['js{1, 3}', [1, 3]],
    ['js:a.js{2}', [2]],
    ['{2}', [2]],
    ['js {2-999999999}', [2, 3]],
    ['js title="{1}" ins={2} /{3}/', []]
  ])('%s marks %j', (info, marked) => {
    expect(render(fence(info))).toMatchObject({marked, rules: []})
  })

  test.each(['{a}', '{3-1}', '{0}', '{1-}', '{-1}', '{1.5}', '{}', '{1,3'])('%s is ignored with a message', (range) => {
    expect(render(fence(`js ${range} {2}`))).toMatchObject({marked: [2], rules: ['malformed-range']})
  })

  test('the sound parts of a list count', () => {
    expect(render(fence('js {1,x,3}'))).toMatchObject({marked: [1, 3], rules: ['malformed-range']})
  })

  test.each([
    ['js showLineNumbers=0', '0', []],
    ['js showLineNumbers{7}', '7', []],
    ['js showLineNumbers="7"', '7', []],
    ['showLineNumbers=7', '7', []],
    ['js showLineNumbers=x', '1', ['malformed-start']],
    ['js title="showLineNumbers"', undefined, []]
  ])('%s starts at %s', (info, start, expected) => {
    const {html, rules} = render(fence(info))
    expect([/ line="(\d+)"/.exec(html)?.[1], rules]).toEqual([start, expected])
  })

  test.each([
    ['/a/ /c d/', ['a', 'c d']],
    ['/a/b/', ['a/b']],
    ['/a/b /d/', ['d']],
    ['title="x /a/ y" file=/a/', []],
    ['/<i>/', ['&#x3C;i>']]
  ])('%s marks the words %j', (meta, words) => {
    const {html} = render(fence(`text ${meta}`, 'a/b c d <i>'))
    expect(html.match(/(?<="highlight-word">)[^<]*/g) ?? []).toEqual(words)
  })

  test.each([
    ['js title="a b.js"', 'a b.js'],
    ["js title='a.js'", 'a.js'],
    ['js title=a.js', 'a.js'],
    ['js:src/a.js', 'src/a.js'],
    ['js title="<script>"', '&#x3C;script>']
  ])('%s has a title', (info, title) => {
    const start = `<div class="rehype-code-title">${title}</div><pre class="language-js" tabindex="0"><code class="language-js code`
    expect(render(fence(info)).html.slice(0, start.length)).toBe(start)
  })
})

test.each(['nope', 'constructor', '__proto__'])('the unknown language %s is plain, with a message', (name) => {
  const {html, messages} = render(`a\n\n${fence(name)}`)
  expect(html).not.toContain('token')
  expect(messages).toMatchObject([{line: 3, source: 'hastlight', ruleId: 'unknown-language'}])
  expect(messages[0].reason).toContain(name)
  expect(render(fence(name), {ignoreMissing: true}).messages).toEqual([])
})

test('a diff marks changed lines, but not its headers', () => {
  const code = '--- a/a.js\n+++ b/a.js\n@@ -1 +1 @@\n-1\n+2\n+3'
  const lines = ['', '', '', 'deleted', 'inserted', 'inserted']
  expect(render(fence('diff-js /+2/', code))).toMatchObject({lines, html: expect.stringContaining('token number')})
  expect(render(fence('diff-nope', code))).toMatchObject({lines, rules: ['unknown-language']})
})

test('aliases hold for the plugin alone', () => {
  const options = {aliases: {json: 'Data', bash: ['terminal']}}
  expect(render(fence('data'), options).html).toContain('token number')
  expect(render(fence('diff-data', '+1'), options).html).toContain('token number')
  expect(registered('data')).toBe(false)
})

test('skipped languages, under any name, and inline code are left alone', () => {
  const source = `${fence('Mermaid {x}')}${fence('javascript title="a"')}\`1\``
  const html = String(markdown().processSync(source))
  expect(render(source, {skip: ['mermaid', 'js'], defaultLanguage: 'css'})).toMatchObject({html, rules: []})
})

test('a highlighter brings its own languages, prefix and limit', () => {
  const options = {highlighter: createHighlighter([json, diff], {prefix: 'x-', maxLength: 4}), prefix: 'x-'}
  expect(render(fence('diff', '+a'), options).html).toContain('x-code-highlight"><span class="x-code-line x-inserted">')
  expect(render(fence('js', '1'), options).rules).toEqual(['unknown-language'])
  const {html, rules} = render(fence('json', '12345'), options)
  expect(rules).toEqual(['too-long'])
  expect(html).toContain('>12345\n<')
})

test.each([
  {aliases: {js: 1}},
  {aliases: []},
  {defaultLanguage: 1},
  {highlighter: {}},
  {ignoreMissing: 'yes'},
  {prefix: 1},
  {showLineNumbers: 1},
  {skip: 'js'}
])('the bad option %j is named', (options) => {
  expect(() => plugin(options)).toThrow(`for \`${Object.keys(options)[0]}`)
})

test('HTML gives its meta in an attribute, and keeps its other classes and its line breaks', () => {
  const processor = unified().use(rehypeParse, {fragment: true}).use(plugin).use(rehypeStringify)
  const html = '<pre class="a"> <code class="b language-text" data-meta="{2}">x<br>y</code></pre>'
  expect(String(processor.processSync(html))).toBe(
    '<pre class="a language-text" tabindex="0"> <code class="language-text b code-highlight" data-meta="{2}">' +
      '<span class="code-line">x\n</span><span class="code-line highlight-line">y</span></code></pre>'
  )
})

describe('the same block comes out', () => {
  const source = fence('js {2} showLineNumbers=4 /3/ title="a\\_b.js"')
  const {html} = render(source)

  test('with all that its meta asks for', () => {
    expect(html).toMatch(/title">a_b.js<.*highlight-line" line="5".*highlight-word">3</s)
  })

  test.each([
    ['as it is', source],
    ['with a BOM', `\uFEFF${source}`],
    ['as bytes', Buffer.from(`\uFEFFé\n\n${source}`)],
    ['in a quote', source.replace(/^(?=.)/gm, '> ')],
    ['indented', source.replace(/^(?=.)/gm, '  ')],
    ['with tildes', source.replaceAll('`', '~')]
  ])('after rehype-raw, %s', (_, value) => {
    expect(String(markdown(rehypeRaw, plugin).processSync(value))).toContain(html)
  })

  test('after rehype-sanitize', () => {
    expect(String(markdown(rehypeRaw, rehypeSanitize, plugin).processSync(source))).toBe(html)
  })

  test('when the plugin runs twice', () => {
    expect(String(markdown(plugin, () => plugin()).processSync(source))).toBe(html)
  })

  test.each([[[plugin]], [[rehypeRaw, plugin]]])('in react-markdown', (rehypePlugins) => {
    expect(renderToStaticMarkup(createElement(Markdown, {rehypePlugins}, source))).toBe(html)
  })

  test('in MDX, inside an element', async () => {
    const {default: Content} = await evaluate(`<main>\n${source}</main>`, {...runtime, rehypePlugins: [plugin]})
    expect(renderToStaticMarkup(createElement(Content))).toBe(`<main>${html}</main>`)
  })
})
