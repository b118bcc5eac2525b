import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {refractor} from 'refractor'
import {describe, expect, test} from 'vitest'
import {createHighlighter} from '../../core.ts'
import {highlightBlock} from '../../entries/block.ts'
import javascript from '../../lang/javascript.ts'
import {serialize} from '../../src/render/serialize.ts'
import {find, show} from './show.ts'

describe('in a comment', () => {
  test.each([
    ['js', 'a // [!code ++]\nb // [!code --]', 'inserted: a\ndeleted: b'],
    ['js', 'a // [!code hl:2]\nb\nc', 'highlight-line: a\nhighlight-line: b\nc'],
    ['js', 'a // [!code error] [!code focus]', 'error: focused: a'],
    ['js', '  // [!code warning]\n// [!code info:2]\na\nb', 'warning: info: a\ninfo: b'],
    ['js', 'a // why [!code ++]\nb // why // [!code ++]\r\n', 'inserted: a // why\ninserted: b // why\r\n'],
    ['js', '// ... [!code ++]', 'inserted: // ...'],
    ['js', '  /* [!code ++] */ f(a /* [!code hl] */, b)', 'inserted: highlight-line:   f(a, b)'],
    ['js', '/* [!code ++]\n * [!code --]\n a */', 'inserted: /*\ndeleted:  a */'],
    ['js', 'a // [\\!code ++]', 'a // [!code ++]'],
    ['js', '"// [!code ++]"', '"// [!code ++]"'],
    ['js', 'a\n// [!code word:a]\na a', 'a\n‹a› ‹a›'],
    ['js', '// [!code word:a\\:b:1]\n"a:b"\n"a:b"', '"‹a:b›"\n"a:b"'],
    ['js', '// [!code word:404]\n404', '‹404›'],
    ['js', 'if (a) {/* [!code ++] */}', 'inserted: if (a) {}'],
    [
      'jsx',
      '<a>\n  b, {/* [!code ++] */}\n  {/* highlight-next-line */}\n</a>',
      '<a>\ninserted:   b,\nhighlight-line: </a>'
    ],
    ['js', '// } [!code ++]\n//} [!code ++]\n// [!code ++] }', 'inserted: // }\ninserted: //}\ninserted: // }'],
    ['js', 'return/*[!code hl]*/x', 'highlight-line: return x'],
    ['js', 'a+/*[!code hl]*/+b(/*[!code hl]*/c)', 'highlight-line: a+ +b(c)'],
    ['js', '/* a *[!code hl]/ */', 'highlight-line: /* a * / */'],
    [
      'js',
      'a //=> [!code ++]\nb //✓ [!code ++]\nc // [!code ++] /',
      'inserted: a //=>\ninserted: b //✓\ninserted: c // /'
    ],
    ['js', 'function f()\n{/* [!code ++] */}', 'function f()\ninserted: {}'],
    ['js', 'a // => [!code ++]', 'inserted: a // =>'],
    ['js', '/**\n * [!code ++]\n */\na', 'inserted: a'],
    ['js', '// [!code word:a[0]]\n// [!code word:\\[b\\]]\na[0][b]', '‹a[0][b]›'],
    ['js', 'a // highlight-next-line\nb', 'a\nhighlight-line: b'],
    ['js', 'a // highlight-start\nb // highlight-end\nc', 'highlight-line: a\nhighlight-line: b\nc'],
    ['js', '// [!code ++]\r\na\r\n/* [!code --] */\rb // [!code hl]', 'inserted: a\r\ndeleted: highlight-line: b'],
    ['js', '`${/* [!code ++] */ a}\n// [!code --]\n`', 'inserted: `${ a}\n// [!code --]\n`'],
    ['ts', 'class A<T> {/* [!code ++] */}', 'inserted: class A<T> {}'],
    ['jsx', '<a>\n  b { /* [!code ++] */ }\n</a>', '<a>\ninserted:   b\n</a>'],
    ['jsx', '<a\n  b="1" {/* [!code ++] */}\n/>', '<a\ninserted:   b="1"\n/>'],
    ['jsx', '<a b={() => {/* [!code ++] */}} />', 'inserted: <a b={() => {}} />'],
    ['jsx', '{/* [!code ++] */}\n<a /> {/* [!code hl] */}', 'inserted: highlight-line: <a />'],
    ['jsx', '<a>{/* b [!code ++] */}</a>', 'inserted: <a>{/* b */}</a>'],
    ['mdx', '# a {/* [!code ++] */}\n\n{/* [!code --] */}\nb', 'inserted: # a\n\ndeleted: b'],
    ['astro', '<a>b {/* [!code ++] */}</a>', 'inserted: <a>b</a>'],
    ['html', '<script>\na // [!code ++]\n</script>', '<script>\ninserted: a\n</script>'],
    ['md', '```py\na # [!code ++]\n```\n# [!code ++]', '```py\ninserted: a\n```\n# [!code ++]'],
    ['diff-js', '+// [!code focus]\n+a\n b // [!code hl]', 'focused: inserted: +a\nhighlight-line:  b'],
    ['diff-js', ' /* [!code hl]\n a */', 'highlight-line:  /*\n a */'],
    ['html', '<a> <!-- [!code ++] -->', 'inserted: <a>'],
    ['sql', '1 -- [!code --]', 'deleted: 1'],
    ['ocaml', '1 (* [!code ++] *)', 'inserted: 1'],
    ['batch', 'REM [!code ++]\ndir', 'inserted: dir'],
    ['py', 'a\n# highlight-start\nb\nc\n# highlight-end\nd', 'a\nhighlight-line: b\nhighlight-line: c\nd'],
    ['py', '# see highlight-next-line\na', '# see highlight-next-line\na'],
    ['py {1}', '# highlight-next-line\na', 'highlight-line: # highlight-next-line\na'],
    ['js {3}', '// [!code ++]\na\nb', 'inserted: a\nhighlight-line: b']
  ])('%s: %j', (info, code, expected) => {
    const messages = []
    expect([show(code, info, messages), messages]).toEqual([expected, []])
  })

  test.each([
    ['a\nb // [!code nope]', 2],
    ['a // [!code ++:0]', 1],
    ['a // [!code ++', 1],
    ['a\n// highlight-start\nb', 2],
    ['// highlight-end', 1]
  ])('a malformed mark in %j gets a message with its line', (code, line) => {
    const messages = []
    expect(show(code, 'js', messages)).not.toContain(': ')
    expect(messages).toMatchObject([{ruleId: 'malformed-mark', line}])
  })
})

test.each([
  ['a prefix', {prefix: 'x-', highlighter: createHighlighter([javascript], {prefix: 'y-'})}, 'js', 'x-'],
  ['refractor', {highlighter: refractor}, 'js', '']
])('marks are found with %s', (_, options, language, prefix) => {
  expect(show('a // [!code ++]\n"// [!code --]"', language, [], options)).toBe(`${prefix}inserted: a\n"// [!code --]"`)
})

test('titles, captions, ids and marked words stay text', () => {
  const html = toHtml(highlightBlock('"<i>"', 'js [<b>] caption="<u>" /<i>/#<s>&', {annotations: true}))
  expect(html).toContain('data-chars-id="<s>&#x26;"')
  expect(html.replace(/"[^"<]*<s>[^"]*"/, '')).not.toMatch(/<[bius]>/)
})

describe('in a fence', () => {
  test.each([
    ['js ins={1} del={"A":2} mark={3}', 'inserted: a b\ndeleted: a\nhighlight-line: a'],
    ['js "a b"', '‹a b›\na\na'],
    ['js /a/2-3', 'a b\n‹a›\n‹a›'],
    ['js /a/#x /b/', '‹a#x› ‹b›\n‹a#x›\n‹a#x›'],
    ['js /a/1#x /a/3#y', '‹a#x› b\na\n‹a#y›'],
    ['unheard-of ins={2} /b/1', 'a ‹b›\ninserted: a\na']
  ])('%s', (info, expected) => {
    expect(show('a b\na\na', info)).toBe(expected)
  })

  test.each([
    ['js [app/[id].js]', 'js title="app/[id].js"'],
    ['js filename="a b.js"', 'js title="a b.js"'],
    ['js startLineNumber=5', 'js showLineNumbers=5'],
    ['js{1}:line-numbers=5', 'js {1} showLineNumbers=5'],
    ['diff lang="js"', 'diff-js'],
    ['js {1} /a/', 'js {1} /a/']
  ])('%s means %s', (info, usual) => {
    expect(highlightBlock('+a = 1', info, {annotations: true})).toEqual(highlightBlock('+a = 1', usual))
  })

  test('a caption stands below, and the `pre` tells of focus and wrapping', () => {
    expect(toHtml(highlightBlock('a // [!code focus]', 'js wrap caption="<b>"', {annotations: true}))).toMatch(
      /^<pre class="language-js has-focused wrap" tabindex="0">.*<div class="rehype-code-caption">&#x3C;b><\/div>$/
    )
  })
})

test('without the option, no mark is read', () => {
  const code = 'a // [!code ++]'
  expect(toHtml(highlightBlock(code, 'js ins={1} "a" wrap [b]'))).toBe(toHtml(highlightBlock(code, 'js')))
})

test.each([
  ['\x1b[1;31ma\nb\x1b[22mc\x1b[m d', ['bold red|a\n', 'bold red|b', 'red|c', ' d']],
  ['\x1b[38;5;196;104ma\x1b[38:2::1:2:3mb', ['on-bright-blue color:#ff0000|a', 'on-bright-blue color:#010203|b']],
  ['a\x1b[2K\x1b[?25l\x1b]8;;http://a\x1b\\b\x1b]0;title\x07\x1b(Bc\x1b', ['a␛[2K␛[?25lb␛]0;title␇␛(Bc␛']],
  ['/*\x1b_*/ a\bb c\bc_\bd /*\x07*/', ['/*␛_*/ a␈b cd /*␇*/']],
  ['\x9f\x1b[31m\x90a\x1b[mb', ['<9F>', 'red|<90>a', 'b']],
  ['\x1b[7;38;2;40;40;40ma\x1b[27mb', ['inverse background-color:#282828|a', 'color:#282828|b']],
  ['\x1b[38;5;16;8ma\x1b[28mb', ['conceal|a', 'color:#000000|b']],
  ['\x1b[21ma\x1b[4mb\x1b[4:2mc\x1b[24md', ['underline double|a', 'underline|b', 'underline double|c', 'd']],
  ['\x1b[53;4:3ma\x1b[55;4:0mb', ['overline underline|a', 'b']],
  ['\x1b[31;42;98;99;108;109;38;5;256ma\x1b[39;49mb', ['red on-green|a', 'b']],
  ['\x1b[38;3;1;1;1;48;4;1;1;1;1;58;5;1ma', ['a']]
])("a terminal's output %j shows its styles and all its text", (code, expected) => {
  const nodes = find(highlightBlock(code, 'ansi'), 'code').children.flatMap((line) => line.children)
  const describe = ({properties: {className, style = []}, children}) =>
    `${[...className.slice(1), style].flat().join(' ').replaceAll('ansi-', '')}|${children[0].value}`
  expect(nodes.map((node) => node.value ?? describe(node))).toEqual(expected)
})

test("a block's HTML is what rehype-stringify writes, whatever users put in it", () => {
  const piece = fc.constantFrom(
    ...'"\'<&` \n/#a\0',
    'title=',
    'caption=',
    '/a/#',
    '// [!code word:',
    ']',
    '\x1b[38;5;99m'
  )
  const text = fc.string({unit: piece, maxLength: 12})
  const property = fc.property(text, fc.constantFrom('js ', 'ansi ', ''), text, (code, language, meta) => {
    const block = highlightBlock(code, language + meta, {annotations: true, copyButton: true, showLineNumbers: true})
    expect(serialize(block.children)).toBe(toHtml(block))
  })
  fc.assert(property, {seed: 1, numRuns: 1000})
})

test("a terminal's output can be scrolled by keyboard", () => {
  expect(highlightBlock('a', 'ansi').children[0].properties.tabIndex).toBe(0)
})
