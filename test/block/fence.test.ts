import {toHtml} from 'hast-util-to-html'
import {expect, test} from 'vitest'
import {highlightBlock} from '../../entries/block.ts'
import {refractor} from '../../index.ts'

const html = (info, options) => toHtml(highlightBlock('1\n2\n', info, options))

test.each([
  ['rust,ignore', 'rust'],
  ['rust,no_run,edition2021 {2}', 'rust {2}'],
  ['{r}', 'r'],
  ['{r setup, echo=FALSE}', 'r'],
  ['{r, echo=FALSE}', 'r'],
  ['{.python}', 'python'],
  ['{ .c++ .numberLines title="a b" }', 'c++ title="a b"'],
  ['{#main .haskell}', 'haskell'],
  ['{code-block} js', 'js'],
  ['js:line-numbers', 'js showLineNumbers'],
  ['js:line-numbers=5{2}', 'js showLineNumbers=5 {2}'],
  ['js:line-numbers.js', 'js title="line-numbers.js"']
])('%s means %s', (info, usual) => {
  expect(html(info)).toBe(html(usual))
})

test('numbers can be switched off for one block', () => {
  expect(html('js:no-line-numbers', {showLineNumbers: true})).toBe(html('js'))
})

test("a diff's lines are marked under any of its names", () => {
  expect(toHtml(highlightBlock('+a', 'patch'))).toContain('code-line inserted')
})

test('a range alone is no language', () => {
  expect(html('{2}')).toMatch(/^<pre tabindex="0"><code class="code-highlight">.*highlight-line">2/s)
})

test.each(
  Object.entries({
    rust: 'rs',
    cpp: 'c++ hpp',
    csharp: 'c#',
    bash: 'zsh',
    'shell-session': 'console',
    json: 'jsonc',
    powershell: 'ps1',
    hcl: 'tf',
    go: 'golang',
    postgresql: 'postgres pgsql',
    mysql: 'mariadb',
    diff: 'patch',
    markup: 'htm',
    xml: 'xsl'
  })
)('%s is also called %s', (name, aliases) => {
  for (const alias of aliases.split(' ')) expect(refractor.languages[alias].name).toBe(name)
})

test.each([
  ['js{1,3}[a.js]', 'js', 'a.js', [1, 3]],
  ['js{1, 3}[a b.js]', 'js', 'a b.js', [1, 3]],
  ['js[a.js]', 'js', 'a.js', []],
  ['js:line-numbers[a.js] {2}', 'js', 'a.js', [2]],
  ['js:app/[id].js', 'js', 'app/[id].js', []],
  ['py hl_lines="1 3-4"', 'py', undefined, [1, 3, 4]],
  ['go {linenos=table,hl_lines=[2,"4-4"]}', 'go', undefined, [2, 4]],
  ['src/app.ts {2}', 'ts', 'src/app.ts', [2]],
  ['docker/Dockerfile', 'dockerfile', 'docker/Dockerfile', []],
  ['CMakeLists.txt title="b"', 'cmake', 'b', []],
  ['asp.net', 'asp.net', undefined, []]
])('%s has its language, title and marks', (info, language, title, marked) => {
  const {children} = highlightBlock('a\nb\nc\nd\n', info)
  const [code] = children.at(-1).children
  const marks = code.children.flatMap(({properties}, at) =>
    properties.className.includes('highlight-line') ? at + 1 : []
  )
  expect([code.properties.className[0], children.at(-2)?.children[0].value, marks]).toEqual([
    `language-${language}`,
    title,
    marked
  ])
})
