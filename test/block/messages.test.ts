import markdownIt from 'markdown-it'
import {Marked} from 'marked'
import {createElement} from 'react'
import {renderToString} from 'react-dom/server'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import markdownItHastlight from '../../entries/markdown-it.ts'
import markedHastlight from '../../entries/marked.ts'
import {Code} from '../../entries/react.ts'
import rehypeHastlight from '../../entries/rehype.ts'

const fenced = (info) => `~~~${info}\na\n~~~`

function runRehype(text, options) {
  const processor = unified().use(remarkParse).use(remarkRehype).use(rehypeHastlight, options)
  const file = new VFile(text)
  processor.runSync(processor.parse(file), file)
  return file.messages
}

describe.each(
  Object.entries({
    highlightBlock: (info, options) => highlightBlock('a', info, options),
    'markdown-it': (info, options) => markdownIt().use(markdownItHastlight, options).render(fenced(info)),
    marked: (info, options) => new Marked(markedHastlight(options)).parse(fenced(info)),
    React: (language, options) => renderToString(createElement(Code, {language, ...options}, 'a')),
    rehype: (info, options) => runRehype(fenced(info), options),
    "rehype's file": (info, {onMessage, ...options}) => runRehype(fenced(info), options).forEach(onMessage)
  })
)('%s', (_, render) => {
  test.each([
    ['Nope{1}', 'unknown-language', 'nope'],
    ['mine', 'unknown-language', 'nope'],
    ['diff-nope', 'unknown-language', 'diff-nope'],
    ['JS{x}', 'malformed-range', 'js'],
    ['src/a.py{x}', 'malformed-range', 'py'],
    ['{3-1}', 'malformed-range', '']
  ])('a message about `%s` has its language', (info, ruleId, language) => {
    const told = []
    render(info, {aliases: {nope: 'mine'}, onMessage: (message) => told.push(message)})
    expect(told).toMatchObject([{ruleId, language}])
  })
})

test('so has one about inline code', () => {
  expect(runRehype('`a{:Nope}`', {inlineCode: true})).toMatchObject([{language: 'nope'}])
})
