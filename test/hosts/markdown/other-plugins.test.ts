import markdownIt from 'markdown-it'
import {expect, test} from 'vitest'
import {highlightBlock} from '../../../entries/block.ts'
import markdownItHastlight from '../../../entries/markdown-it.ts'
import markedHastlight from '../../../entries/marked.ts'
import rehypeHastlight from '../../../entries/rehype.ts'

const one = '<span class="code-line"><span class="token number">1</span>\n</span>'
const render = (plugin, text) => markdownIt().use(plugin).use(markdownItHastlight).render(text)

function wrapping(wrap) {
  return ({renderer: {rules}}) => {
    const previous = rules.fence
    rules.fence = (...args) => wrap(previous(...args))
  }
}

test("markdown-it: a block keeps its token's attributes", () => {
  const attributes = (md) =>
    md.core.ruler.push('attributes', ({tokens}) => {
      for (const token of tokens)
        token.attrs = [
          ['class', 'wide'],
          ['data-a', '"&<']
        ]
    })
  expect(render(attributes, '```js\n1\n```')).toBe(
    `<pre class="language-js" tabindex="0"><code class="language-js wide code-highlight" data-a="&#x22;&#x26;<">${one}</code></pre>\n`
  )
  expect(render(attributes, '    a')).toContain('<pre class="wide" data-a=')
})

test("markdown-it: a block stays in an earlier plugin's wrapper", () => {
  const plugin = wrapping((html) => `<figure>${html.replace('<pre>', '<pre v-pre>')}</figure>`)
  expect(render(plugin, '```js title="$&"\n1\n```')).toBe(
    '<figure><div class="rehype-code-title">$&#x26;</div><pre v-pre="" class="language-js" tabindex="0">' +
      `<code class="language-js code-highlight">${one}</code></pre>\n</figure>`
  )
})

test("markdown-it: a block takes the place of an earlier highlighter's", () => {
  const html = render(
    wrapping(() => '<div><pre class="hljs">1</pre></div>'),
    '```js\n1\n```'
  )
  expect(html).toBe(
    `<div><pre class="language-js" tabindex="0"><code class="language-js code-highlight">${one}</code></pre></div>`
  )
})

test('markdown-it: a wrapped block holds nothing that Vue would run, as in VitePress', () => {
  const html = render(
    wrapping((block) => `<div>${block}</div>`),
    '```text title="{{ a }}"\ntoken: {{{ b }}} {c}\n```'
  )
  expect(html).toContain('>&#x7B;{ a }}<')
  expect(html).toContain('token: &#x7B;&#x7B;{ b }}} {c}')
})

test('marked before 13 gives fields, and before 15 escapes inline code', () => {
  const {renderer} = markedHastlight({inlineCode: true})
  expect(renderer.code('1', 'js', false)).toContain(one)
  const expected = '<code class="language-text code-highlight">&#x3C;\'&#x26;lt;</code>'
  const raw = "`<'&lt;{:text}`"
  expect(renderer.codespan('&lt;&#39;&amp;lt;{:text}')).toBe(expected)
  expect(renderer.codespan({raw, text: '&lt;&#39;&amp;lt;{:text}'})).toBe(expected)
  expect(renderer.codespan({raw, text: raw.slice(1, -1)})).toBe(expected)
})

test.each(['transformers', 'themes', 'decorations', 'copybutton'])('the unknown option `%s` is named', (name) => {
  const options = {[name]: []}
  for (const use of [(given) => highlightBlock('', '', given), rehypeHastlight, markedHastlight]) {
    expect(() => use(options)).toThrow(TypeError)
    expect(() => use(options)).toThrow(`\`${name}\``)
  }
})
