import {toHtml} from 'hast-util-to-html'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import plugin from '../../entries/rehype.ts'

/** Each element of ours is `[class …]`. */
function run(html, options) {
  const tree = unified().use(rehypeParse, {fragment: true}).parse(html)
  plugin(options)(tree)
  return toHtml(tree)
    .replace(/^.*?<code[^>]*>|<\/code>.*$/gs, '')
    .replace(/<span class="(?:token )?([\w-]+)[^>]*>/g, '[$1 ')
    .replaceAll('</span>', ']')
}

const block = (content, options, language = 'js') =>
  run(`<pre><code class="language-${language}">${content}</code></pre>`, options)

test.each([
  ['a link', 'a + <a href="#b">1 b</a>', '[code-line a [operator +] <a href="#b">[number 1] b</a>]'],
  ['a mark inside a token', '"a<mark>b</mark>"', '[code-line [string "a<mark>b</mark>"]]'],
  ['an image, in or beside a link', '<img><a><img id="i">a</a><img>\n', '[code-line <img><a><img id="i">a</a><img>\n]'],
  ['a link on two lines, with one id', '<a id="i">a\nb</a>', '[code-line <a id="i">a\n</a>][code-line <a>b</a>]'],
  [
    'an icon, whose text is no code',
    'a<svg><title>"</title></svg> 1',
    '[code-line a<svg><title>"</title></svg> [number 1]]'
  ],
  ['lines that are divs', '<div>a</div><div><br></div><div>b</div>', '[code-line a\n][code-line \n][code-line b]'],
  ['divs on lines of their own', '<div>a</div>\n<div>b</div>\n', '[code-line a\n][code-line b\n]'],
  ['the class of a div', 'a<div class="x">b</div>c', '[code-line a\n][code-line [x b]\n][code-line c]']
])('a block keeps %s', (_, content, expected) => {
  expect(block(content)).toBe(expected)
})

test('markup stays in its place when annotations or escape sequences go', () => {
  expect(block('// [!code ++]\na <b>b</b>', {annotations: true})).toBe('[code-line a <b>b</b>]')
  expect(block('\x1b[31ma\x1b[0m <b>b</b>', {}, 'ansi')).toBe('[code-line [ansi a] <b>b</b>]')
})

test('inline code keeps its markup', () => {
  expect(run('<code><a href="#a">a</a> 1{:js}</code>', {inlineCode: true})).toBe('<a href="#a">a</a> [number 1]')
})
