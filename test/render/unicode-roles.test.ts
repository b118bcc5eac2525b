import {expect, test} from 'vitest'
import {fromUnicode, highlight, toLines, toUnicode} from '../../index.ts'

/** What is in bold sans stands between « and ». */
const marked = (text) => fromUnicode(text.replace(/[𝗔-𝘇𝟬-𝟵]+(?:[-_. ][𝗔-𝘇𝟬-𝟵]+)*/gu, '«$&»'))

test.each([
  ['html', '<«a» href="b">c</«a»>'],
  ['jsx', '<«Menu» a={f(b)} />'],
  ['css', '«a.b» > #«c» {color: red}'],
  ['json', '{"«a»": "b", "«c»" : [1]}'],
  ['yaml', '«a»: b\n«c»:\n  - «d»: e'],
  ['toml', '[«a»]\n«b» = "c"'],
  ['ini', '[«a»]\n«b»=c'],
  ['dotenv', '«A_B»=c'],
  ['hcl', '«a» = f(b)'],
  ['markdown', '# «A b»\nc\n```json\n{"«d»": 1}\n```\n```js\nf({e: 1})\n```'],
  ['diff', '@@ -«1» +«1» @@\n-a\n+«b»\n c'],
  ['makefile', '«all»: a\n\t@«cc» -o b'],
  ['regex', '\\«d»+a'],
  ['bash', '«git» commit -m a && «ls»\n«cd» b; CI=1 «make» all | «wc» -l\na=$(«date»)\n(«cd» c)\n«pwd»'],
  ['bash', '«if grep» a b; «then make»; «fi»'],
  ['shell-session', '$ «npm» install a\nadded 1'],
  ['docker', '«RUN apt-get» install a'],
  ['fish', '«echo» a | «wc»'],
  ['powershell', '$a = «Get-Item» b | «where» {$_.Trim()}\n«git» status'],
  ['js', 'f({a: 1, "b": g`c`})\nconsole.log(console, /[\\w]\\d/, JSON)\nh (1)'],
  ['ts', '«let» a: Array<string>\n«type» B = {\n  c: number\n}'],
  ['python', 'print(len(a))\n«raise» ValueError'],
  ['ruby', 'a = {b: :c}'],
  ['kotlin', 'run {\n  1 to 2\n}'],
  ['lisp', '(f a (g b))']
])('in %s, the keywords are %j', (language, expected) => {
  const tree = highlight(expected.replace(/[«»]/g, ''), language)
  expect(marked(toUnicode(tree))).toBe(expected)
  expect(marked(toUnicode(toLines(tree)))).toBe(expected)
})

test('a docstring is a comment, unless strings have a style', () => {
  const tree = highlight('"""a"""\nb = """c"""', 'python')
  expect(toUnicode(tree)).toBe('"""𝕒"""\nb = """c"""')
  expect(toUnicode(tree, {comment: 'bold'})).toBe('"""𝐚"""\nb = """c"""')
  expect(toUnicode(tree, {comment: 'bold', string: 'circled'})).toBe('"""ⓐ"""\nb = """ⓒ"""')
})

test("a key follows the style of keywords, unless its own type's is given", () => {
  const tree = highlight('{"a": 1}', 'json')
  expect(toUnicode(tree, {keyword: 'circled'})).toBe('{"ⓐ": 1}')
  expect(toUnicode(tree, {keyword: false})).toBe('{"a": 1}')
  expect(toUnicode(tree, {property: false})).toBe('{"a": 1}')
  expect(toUnicode(tree, {keyword: 'circled', property: 'bold'})).toBe('{"𝐚": 1}')
})
