import {createElement as h} from 'react'
import {renderToString} from 'react-dom/server'
import {describe, expect, test} from 'vitest'
import {Code, LiveCode} from '../../../entries/react.ts'
import {createHighlighter} from '../../../index.ts'
import json from '../../../lang/json.ts'
import markdown from '../../../lang/markdown.ts'

const one = '<span class="token number">1</span>'

test('Code has lines only when an option asks for them', () => {
  expect(renderToString(h(Code, {language: 'js'}, '1'))).toBe(
    `<pre class="language-js" tabindex="0"><code class="language-js">${one}</code></pre>`
  )
})

describe.each([
  ['Code', Code],
  ['LiveCode', LiveCode]
])('%s', (_, Component) => {
  const html = (props, ...children) => renderToString(h(Component, props, ...children))

  test('gives other props to the pre', () => {
    expect(html({language: 'js', className: 'wide', tabIndex: 0})).toBe(
      '<pre class="language-js wide" tabindex="0"><code class="language-js"></code></pre>'
    )
  })

  test('takes the options of toLines', () => {
    expect(html({lineNumbers: 7, markedLines: [1], markedWords: ['a']}, 'a')).toContain(
      '<span class="code-line line-number highlight-line" line="7"><span class="highlight-word">a</span></span>'
    )
  })

  test.each(['nope', 'constructor', '', null, undefined])('shows the language %s as plain text', (language) => {
    expect(html({language}, '<b>1</b>')).toContain('>&lt;b&gt;1&lt;/b&gt;<')
  })

  test('joins its children', () => {
    expect(html({language: 'js'}, 'le', ['t a', null, false], ' = ', 0)).toBe(html({language: 'js'}, 'let a = 0'))
  })

  test('uses the languages of a given highlighter', () => {
    const highlighter = createHighlighter([json])
    expect(html({highlighter, language: 'json'}, '1')).toContain(one)
    expect(html({highlighter, language: 'js'}, '1')).not.toContain(one)
  })

  test('with a highlighter of its own, embeds no language that only the shared one has', () => {
    const props = {language: 'markdown', children: '```json\n1\n```'}
    expect(html(props)).toContain(one)
    expect(html({...props, highlighter: createHighlighter([markdown])})).not.toContain(one)
  })

  test('names a bad prop', () => {
    expect(() => html({}, h('b'))).toThrow('Expected `string` for `children`')
    expect(() => html({language: json})).toThrow('Expected `string` for `language`')
    expect(() => html({markedLines: '1'})).toThrow('`markedLines`')
    expect(() => html({highlighter: {}})).toThrow('`highlighter`')
  })
})
