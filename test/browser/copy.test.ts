import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {toHtml} from 'hast-util-to-html'
import {expect, test} from 'vitest'
import '../../index.ts'
import {highlightBlock} from '../../entries/block.ts'
import {useChromium} from './chromium.ts'

const newPage = useChromium()
const resolveDir = fileURLToPath(new URL('../../src/hosts/dom', import.meta.url))
const stdin = {contents: "import {addCopyButtons} from './copy-buttons.ts'; addCopyButtons()", resolveDir}
const script = `<script>${(await build({stdin, bundle: true, write: false})).outputFiles[0].text}</script>`

const shells = ['console', 'bash']
const python = ['console', 'python', 'pycon']
const powershell = ['console', 'powershell']
const cases = [
  [shells, '$ cat a\n# rm -r build\nend', 'cat a'],
  [shells, '# first\n$ a\n\n# then\n$ b', 'a\nb'],
  [shells, `$ curl -d '{\n  "a": 1\n\n}'\nok`, `curl -d '{\n  "a": 1\n\n}'`],
  [shells, '$ echo "a\n> b"\na\nb', 'echo "a\nb"'],
  [shells, '$ for a in b; do\n>   echo done\n> done\n> out', 'for a in b; do\n  echo done\ndone'],
  [shells, '$ if a\n> then\n> while b; do c; done\n> fi\nout', 'if a\nthen\nwhile b; do c; done\nfi'],
  [shells, '$ case a in\n> b) c;;\n> esac\nout', 'case a in\nb) c;;\nesac'],
  [shells, '$ f() {\n  a\n}\nout', 'f() {\n  a\n}'],
  [shells, "$ cat <<'E'\n> it's\n>\n> # b\n> E\nout", "cat <<'E'\nit's\n\n# b\nE"],
  [shells, "$ npm test # it's\n> a@1 test\n$ echo if {a,b}\nout", "npm test # it's\necho if {a,b}"],
  [shells, '$ cat <<E\na\n\nE\na', 'cat <<E\na\n\nE'],
  [shells, "% ls\nit's\n% cd a", 'ls\ncd a'],
  [shells, "(venv) $ a <your team's key>\nout", "a <your team's key>"],
  [['terminal'], 'PS> cat a\n# b\nPS> c', 'cat a\nc'],
  [['pycon'], '>>> a\nTraceback (most recent call last):\n  File "b", line 1\n    c\nKeyError\n>>> d', 'a\nd'],
  [shells, '$ emerge a\n>>> Emerging a', 'emerge a'],
  [['console'], '$ python\nPython 3\n>>> 1\n1', 'python\n1'],
  [python, ">>> if a:\n...     b\n...\nit's\n... out\n>>> c", 'if a:\n    b\n\nc'],
  [python, '>>> a = """b\n... c"""\n>>>\n>>> a\n1', 'a = """b\nc"""\na'],
  [powershell, 'PS C:\\a b> ls `\n  -a\nout\nPS> a |\n>> b\nout', 'ls `\n  -a\na |\nb'],
  [powershell, 'PS /a> if (a) {\n  b {c}\n}\nout', 'if (a) {\n  b {c}\n}'],
  [['console', 'batch', 'dos'], 'C:\\>dir\nC:\\a -> b\nC:\\a> cd ..', 'dir\ncd ..'],
  [['python'], 'def a():\n    """\n    >>> a()\n    """'],
  [['bash'], 'cat <<E\n$ a\nE'],
  [['md'], '# a\n```console\n$ b\nc\n```'],
  [['diff'], 'a {\n  b\n- c\n+ d\n}', 'a {\n  b\n  d\n}'],
  [['diff'], 'a {\n    b\n+   c\n+\n+       d\n}', 'a {\n    b\n    c\n\n        d\n}'],
  [['diff'], '{\n+ "a": 1\n}', '{\n  "a": 1\n}'],
  [['diff'], '    a\n-   b\n+   c', '    a\n    c'],
  [['diff'], 'import a\n+ import b\n+c', 'import a\nimport b\nc'],
  [['diff'], 'a {\n\tb\n+\tc\n}', 'a {\n\tb\n\tc\n}']
].flatMap(([languages, code, copied = code]) => languages.map((language) => ({language, code, copied})))

test.each([
  ['tokens', ({language, code}) => toHtml(highlightBlock(`${code}\n`, language, {ignoreMissing: true}))],
  [
    'text',
    ({language, code}) => `<pre><code class="language-${language}">${toHtml({type: 'text', value: code})}</code></pre>`
  ]
])('commands and the new side of a diff are copied from a block’s %s', async (_, htmlOf) => {
  const page = await newPage()
  await page.setContent(cases.map(htmlOf).join('') + script)
  const texts = await page.evaluate(() => {
    const texts = []
    Object.defineProperty(navigator, 'clipboard', {value: {writeText: (text) => texts.push(text)}})
    for (const button of document.querySelectorAll('button')) button.click()
    return texts
  })
  expect(cases.map((each, index) => ({...each, copied: texts[index]}))).toEqual(cases)
})

test('a block in a frame from another origin is copied', async () => {
  const page = await newPage()
  const pages = {
    'outer.test': '<iframe src="https://inner.test/"></iframe>',
    'inner.test': `<pre><code>framed</code></pre>${script}`
  }
  await page.route('**', (route) =>
    route.fulfill({contentType: 'text/html', body: pages[new URL(route.request().url()).host]})
  )
  await page.goto('https://outer.test/')
  const frame = page.frameLocator('iframe')
  await frame.getByRole('button').click()
  await expect.poll(() => frame.getByRole('status').textContent()).toBe('Copied to the clipboard')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('framed')
})
