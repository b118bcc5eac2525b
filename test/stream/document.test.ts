import {describe, expect, test} from 'vitest'
import {createHighlighter, highlight, refractor, register, toLines} from '../../core.ts'
import {createDocument} from '../../entries/stream.ts'
import css from '../../lang/css.ts'
import javascript from '../../lang/javascript.ts'
import markdown from '../../lang/markdown.ts'
import markup from '../../lang/markup.ts'
import python from '../../lang/python.ts'
import {styleOf} from '../../src/lexer/styles.ts'
import {addToken} from '../../src/lexer/tokens.ts'
import {stepsIn} from './support.ts'

for (const language of [css, javascript, markup]) register(language)

const statements = (count) => Array.from({length: count}, (_, index) => `let a${index} = ${index}\n`).join('')
const stepsOf = (text) => stepsIn(() => highlight(text, 'js'))

/** Says which old line each new one is, or -1, and how many rules the edit fired. */
function edit(before, after, language = 'js', options = {}) {
  const code = createDocument(language, options)
  code.update(before)
  const old = code.tree.children
  code.update(after)
  const steps = stepsIn(() => code.tree)
  expect(code.tree).toEqual(toLines(highlight(after, language), options))
  return {steps, origins: code.tree.children.map((line) => old.indexOf(line))}
}

describe('appending', () => {
  test('an empty document has no line', () => {
    expect(createDocument('js').tree).toEqual({type: 'root', children: []})
  })

  test.each(['a\r\nb\r\r\n\n', '"😀"\n😀', '/* a\r*/ `${\n1}`'])('%j can be cut after every code unit', (text) => {
    const code = createDocument('js')
    for (let end = 1; end <= text.length; end++) {
      code.append(text[end - 1])
      expect(code.tree).toEqual(toLines(highlight(text.slice(0, end), 'js')))
    }
  })

  test('deep code has the lines that `toLines` gives it', () => {
    const text = `${'`${'.repeat(64)}\na\n1\n"b"\n/*\nc\n*/}\`\n${'}`'.repeat(40)}\n2`
    edit('', text, 'js', {markedWords: ['c\n', 'a']})
  })

  test('nothing is lexed until the tree is read, and then once', () => {
    const code = createDocument('js')
    const text = statements(5)
    expect(stepsIn(() => [...text].forEach(code.append))).toBe(0)
    expect(stepsIn(() => [code.tree, code.tree])).toBe(stepsOf(text))
  })

  test('a value that grows costs what an append does', () => {
    expect(edit(`${statements(50)}let b`, `${statements(50)}let b = 1`).steps).toBe(stepsOf('let b = 1'))
  })
})

describe('editing', () => {
  test('only the changed lines are lexed, however far apart', () => {
    const before = statements(100)
    const {steps, origins} = edit(before, before.replace('a1 =', 'b =').replace('a98 =', 'c ='))
    expect(steps).toBe(stepsOf('let b = 1\nlet c = 98\n'))
    expect(origins).toEqual(origins.map((_, index) => (index === 1 || index === 98 ? -1 : index)))
  })

  test('lines keep their identity when others are inserted, removed or moved', () => {
    expect(edit('a\nb\nc\n', 'x\na\nb\nc\n').origins).toEqual([-1, 0, 1, 2])
    expect(edit('a\nb\nc\n', 'a\nc\n').origins).toEqual([0, 2])
    expect(edit('a\nb\nc\n', 'c\na\nb\n').origins).toEqual([2, 0, 1])
    expect(edit('a\n;\nb\n;\nc\n', ';\nx\n;\nb\n;\ny\n').origins).toEqual([-1, -1, 1, 2, 3, -1])
    expect(edit('a\n;\n;\nb\n', 'x\n;\n;\n;\ny\n').origins).toEqual([-1, 1, 2, -1, -1])
  })

  test('lexing goes on until the state is what it was', () => {
    const {steps, origins} = edit(`a\nb\nc // */ d\n${statements(2)}`, `/* a\nb\nc // */ d\n${statements(2)}`)
    expect(origins).toEqual([-1, -1, -1, 3, 4])
    expect(steps).toBe(stepsOf('/* a\nb\nc // */ d\n'))
  })

  test("a guest's state counts", () => {
    const page = (first) => `<script>\n${first}\nb\nc // */\n</script>\n<p>`
    expect(edit(page('a'), page('/* a'), 'html').origins).toEqual([0, -1, -1, -1, 4, 5])
    expect(edit(page('a'), page('c'), 'html').origins).toEqual([0, -1, 2, 3, 4, 5])
  })

  test('a line that is lexed again keeps its identity if it looks the same', () => {
    expect(edit('a\n// b\nc\n', 'a +\n// b\nc\n').origins).toEqual([-1, 1, 2])
  })

  test('a line whose number or mark changes is new, but is not lexed', () => {
    expect(edit('a\nb\n', '\na\nb\n', 'js', {lineNumbers: true})).toEqual({steps: 0, origins: [-1, -1, -1]})
    expect(edit('a\nb\nc\n', '\na\nb\nc\n', 'js', {markedLines: [2]}).origins).toEqual([-1, -1, -1, 2])
  })

  test('the text can be emptied', () => {
    expect(edit('a\nb', '').origins).toEqual([])
  })
})

describe('trees that were given out', () => {
  test('stay as they were, and are the same until a change', () => {
    const code = createDocument('js')
    code.append('a\nb')
    const {tree} = code
    code.append('')
    code.update('a\nb')
    expect(code.tree).toBe(tree)
    code.append('c\nd')
    expect(code.tree).not.toBe(tree)
    expect(tree).toEqual(toLines(highlight('a\nb', 'js')))
  })

  test('can be mutated, with no effect on other lines', () => {
    const code = createDocument('js')
    code.append('/*\na\nb')
    code.tree.children[0].children = []
    code.tree.children.length = 0
    code.append('*/ 1')
    expect(code.tree.children.slice(1)).toEqual(toLines(highlight('/*\na\nb*/ 1', 'js')).children.slice(1))
  })
})

describe('highlighters', () => {
  test('a guest that is registered later colours the lines that are there', () => {
    const highlighter = createHighlighter([markdown], {prefix: 'x-'})
    const code = createDocument('md', {highlighter})
    const text = '# a\n```py\npass\n'
    code.append(text)
    const before = code.tree
    highlighter.register(css)
    expect(code.tree).toBe(before)
    highlighter.register(python)
    expect(code.tree).toEqual(toLines(highlighter.highlight(text, 'md')))
    expect(code.tree).not.toEqual(before)
    expect(code.tree.children[0]).toBe(before.children[0])
  })

  test('an alias that is given another language is followed', () => {
    const highlighter = createHighlighter([python, javascript])
    const code = createDocument('js', {highlighter})
    code.append('pass\n')
    const before = code.tree
    highlighter.alias('python', 'js')
    expect(code.tree).toEqual(toLines(highlighter.highlight('pass\n', 'python')))
    expect(code.tree).not.toEqual(before)
  })

  test('the shared one can be given', () => {
    expect(edit('a', 'a\n1', 'js', {highlighter: refractor}).origins).toEqual([-1, -1])
  })

  test('a language that needs the whole text gets it', () => {
    function tokenize(text) {
      if (text.endsWith('!')) addToken(styleOf('string'), 2, text.length)
    }
    const highlighter = createHighlighter([{name: 'whole', displayName: 'whole', aliases: [], tokenize}])
    const code = createDocument('whole', {highlighter})
    code.append('a\nb\nc')
    const before = code.tree.children
    code.append('!')
    expect(code.tree).toEqual(toLines(highlighter.highlight('a\nb\nc!', 'whole')))
    expect(code.tree.children.map((line) => before.indexOf(line))).toEqual([0, -1, -1])
  })
})

describe('bad input', () => {
  test('`maxLength` counts for one line, and a text that is over it changes nothing', () => {
    const code = createDocument('text', {highlighter: createHighlighter([], {maxLength: 3})})
    code.append('abc\r\nabc\nab')
    expect(() => code.append('cd')).toThrow(new RangeError('A line is longer than the `maxLength` of 3 characters'))
    expect(() => code.update('a\nabcd\n')).toThrow(RangeError)
    code.append('c')
    expect(code.tree).toEqual(toLines(highlight('abc\r\nabc\nabc', 'text')))
  })

  test('is named', () => {
    const code = createDocument('js')
    expect(() => code.append(new Uint8Array(1))).toThrow(/`string` for `chunk`.*decode bytes first/)
    expect(() => code.update(undefined)).toThrow('Expected `string` for `value`, got `undefined`')
    expect(() => createDocument('nope')).toThrow('Unknown language: `nope`')
    expect(() => createDocument('js', {highlighter: {}})).toThrow('Expected `Highlighter` for `highlighter`')
    expect(() => createDocument('js', {markedLines: 1})).toThrow('Expected `Array` for `markedLines`')
  })
})
