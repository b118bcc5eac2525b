import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import plugin from '../../../entries/rehype.ts'

const reference = {'<': '&lt;', '>': '&gt;', '{': '&#123;', '}': '&#125;'}
const texts = (node) => (node.type === 'text' ? [node] : (node.children?.flatMap(texts) ?? []))
const find = (node, name) =>
  node.tagName === name ? node : node.children?.map((child) => find(child, name)).find(Boolean)
const sourceOf = (node) => texts(node).reduce((all, {value}) => all + value, '')

/** Gives the plugin the tree and the file that mdsvex 0.12 does with `highlight: false`. */
function run(contents, options) {
  const processor = unified().use(remarkParse).use(remarkRehype)
  const tree = processor.runSync(processor.parse(contents))
  for (const text of texts(find(tree, 'code'))) text.value = text.value.replace(/[<>{}]/g, (sign) => reference[sign])
  plugin(options)(tree, {contents, filename: 'a.svx', message() {}, toString: () => contents})
  return tree
}

test('code is highlighted as it was written, and comes back as Svelte source', () => {
  const [line] = find(run('```js\n{b: 1}\n```'), 'code').children
  expect(line.children[0]).toMatchObject({
    properties: {className: ['token', 'punctuation']},
    children: [{value: '&#123;'}]
  })
  expect(sourceOf(line)).toBe('&#123;b: 1&#125;\n')
})

const block = '```html\n> <a> &lt; &amp;\n\n&#123; {b} &gt; >\n```'

test.each([
  ['alone', block],
  ['in a quote', block.replace(/^/gm, '> ')],
  ['in a list', `- a\n${block.replace(/^/gm, '  ')}`],
  ['skipped', block, {skip: ['html']}]
])('a reference in the code stays one: %s', (_, contents, options) => {
  expect(sourceOf(find(run(contents, options), 'code'))).toBe(
    '&gt; &lt;a&gt; &amp;lt; &amp;amp;\n\n&amp;#123; &#123;b&#125; &amp;gt; &gt;\n'
  )
})

test('a title is no Svelte expression, and the block has no warning for its tabindex', () => {
  const [title, comment, pre] = run('```js title="{a}<b>"\n1\n```').children
  expect(sourceOf(title)).toBe('&#123;a&#125;&lt;b&gt;')
  expect(comment).toEqual({type: 'text', value: '<!-- svelte-ignore a11y_no_noninteractive_tabindex -->'})
  expect(pre.tagName).toBe('pre')
})
