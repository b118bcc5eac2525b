import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import plugin from '../../../entries/rehype.ts'

const markdown = [remarkParse, remarkRehype]
const bad = 'c // [!code nope]'

test.each([
  ['a fence', markdown, `a\n\n~~~js\nb\n${bad}\n~~~`, 5],
  ['an indented fence', markdown, `  ~~~js\n  ${bad}\n  ~~~`, 2],
  ['a quoted fence, after a line that goes', markdown, `> ~~~js\r\n> // [!code ++]\r\n> ${bad}\r\n> ~~~`, 3],
  ['an indented block', markdown, `a\n\n    b\n    ${bad}`, 4],
  ['HTML', [rehypeParse], `<p>a</p>\n<pre><code>b\n${bad}</code></pre>`, 3]
])('a malformed mark in %s has its line in the file', (_, parsers, text, line) => {
  const told = []
  const options = {annotations: true, defaultLanguage: 'js', onMessage: (message) => told.push(message)}
  const processor = unified().use(parsers).use(plugin, options)
  const file = new VFile(text)
  processor.runSync(processor.parse(file), file)
  const expected = [
    {ruleId: 'malformed-mark', reason: 'Ignored the malformed mark `[!code nope]`', language: 'js', line}
  ]
  expect(file.messages).toMatchObject(expected)
  expect(told).toEqual(expected)
})
