import fs from 'node:fs'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import plugin from '../../../entries/rehype.ts'

const page = fs.readFileSync(new URL('../../../docs/rehype.md', import.meta.url), 'utf8')
const [, source] = /^const schema = (\{.*?^\})/ms.exec(page)
const schema = new Function('defaultSchema', `return ${source}`)(defaultSchema)

function render(text, ...after) {
  const options = {annotations: true, copyButton: true, inlineCode: true}
  const processor = unified().use(remarkParse).use(remarkRehype).use(plugin, options)
  return String(processor.use(after).use(rehypeStringify).processSync(text))
}

test.each([
  ['a title and numbers', '~~~js:a.js {1} showLineNumbers\n1\n~~~', 'line="1"'],
  ['a caption', '~~~js caption="c"\n1\n~~~', 'rehype-code-caption'],
  ['a button', '~~~js\n1\n~~~', 'copy-button'],
  ['focus', '~~~js\na // [!code focus]\nb // [!code ++]\n~~~', 'has-focused'],
  ['wrapping', '~~~js wrap\n1\n~~~', 'wrap'],
  ['a word’s id', '~~~js /a/#x\na\n~~~', 'data-chars-id'],
  ['a terminal’s named colours', '~~~ansi\n\x1B[31ma\n~~~', 'ansi-red'],
  ['inline code', '`1{:js}`', 'code-highlight']
])('the schema in the docs keeps %s', (_, text, part) => {
  expect(render(text, [rehypeSanitize, schema])).toBe(render(text))
  expect(render(text)).toContain(part)
})
