import {describe, expect, test} from 'vitest'
import {createHighlighter} from '../../core.ts'
import {
  defineLanguage,
  interpolation,
  lineComment,
  operand,
  pattern,
  quoted,
  region,
  token,
  word,
  words
} from '../../entries/grammar.ts'

const marks = (node) => {
  if (node.type === 'text') return node.value
  const inner = node.children.map(marks).join('')
  return node.type === 'root' ? inner : `«${node.properties.className.slice(1).join('.')} ${inner}»`
}

const number = token('number', /\d+/)
const guest = defineLanguage({name: 'guest', rules: [quoted('"', {multiline: true}), number]})

function lex(grammar, text) {
  const language = defineLanguage({name: 'test', ...(Array.isArray(grammar) ? {rules: grammar} : grammar)})
  return marks(createHighlighter([language, guest]).highlight(text, 'test'))
}

describe('rules', () => {
  test('the first that matches wins, and neighbours of one type merge', () => {
    expect(lex([token('operator', '='), token('keyword', '=>')], 'a ==> b')).toBe('a «operator ==»> b')
  })

  test('the order holds among hundreds of rules', () => {
    const types = ['number', 'string', 'symbol']
    const rules = Array.from({length: 400}, (_, index) => token(types[index % 3], `#${399 - index}`))
    expect(lex(rules, '#399 #200 #1 #0')).toBe('«number #399» «string #200» «symbol #1» «number #0»')
  })

  test('a listed word is found whatever it starts with', () => {
    const rules = words({keyword: 'één Up down _x'})
    expect(lex(rules, 'één Up up down _x')).toBe('«keyword één» «keyword Up» up «keyword down» «keyword _x»')
    expect(lex({rules, ignoreCase: true}, 'up DOWN éénx')).toBe('«keyword up» «keyword DOWN» éénx')
  })

  test('a pattern sees one line, whatever ends it', () => {
    expect(lex([token('string', /^a[^;]*$/)], 'ab\rac\r\nad\n ae')).toBe('«string ab»\r«string ac»\r\n«string ad»\n ae')
  })

  test('what an earlier text left beyond the end is never read', () => {
    for (const earlier of ['é'.repeat(30_000), '’'.repeat(30_000)]) {
      for (let length = 1; length < 12; length++) {
        lex([number], earlier)
        const text = `${'é'.repeat(length)}1`
        const rules = region('string', {open: '1', close: /x|$/, marks: 'symbol'})
        expect(lex([rules], text)).toBe(`${text.slice(0, -1)}«string «symbol 1»»`)
      }
    }
  })

  test('groups get a type each, and `within` goes around them', () => {
    const rule = token(['keyword', null, 'number', 'symbol'], /(a)( )(1)?(b)/, {within: 'tag'})
    expect(lex([rule], 'a b')).toBe('«tag «keyword a» «symbol b»»')
  })

  test('a token never ends inside a surrogate pair', () => {
    expect(lex([token('char', /\?./)], '?😀x')).toBe('«char ?😀»x')
  })

  test('`before` looks past blanks, but not past the line', () => {
    expect(lex([word('function', {before: '('})], 'f \t( g\n(')).toBe('«function f» \t( g\n(')
  })

  test('a token of megabytes that exhausts its pattern stays text', () => {
    const text = `"${'ab'.repeat(3_900_000)}`
    const language = defineLanguage({name: 'test', rules: token('string', /"(?:(a)|(b))*/)})
    const html = createHighlighter([language]).highlightToHtml(text, 'test')
    expect(html.replace(/<.*?>/g, '') === text).toBe(true)
  })
})

describe('words', () => {
  test('match whole, in any script', () => {
    expect(lex([words({keyword: 'if если'}), number], 'if iff éif x1 если ясли')).toBe(
      '«keyword.control-flow if» iff éif x1 «keyword если» ясли'
    )
  })

  test('ignore case if the language does', () => {
    const grammar = {ignoreCase: true, rules: [words({keyword: 'End'}), token('symbol', 'x:')]}
    expect(lex(grammar, 'END end X:')).toBe('«keyword END» «keyword end» «symbol X:»')
  })

  test('are not read in the letter case that came first', () => {
    const grammar = {ignoreCase: true, rules: [word('constant', {shape: /[A-Z]\w*/}), words({keyword: 'end'})]}
    expect(lex(grammar, ' end End end')).toBe(' «keyword end» «constant End» «keyword end»')
    expect(lex(grammar, ' End end')).toBe(' «constant End» «keyword end»')
  })

  test('a shape must fit all of the word', () => {
    expect(lex([word('constant', {shape: /[A-Z]+/})], 'AB ABc')).toBe('«constant AB» ABc')
  })

  test('may be taken apart by tokens, however long', () => {
    const grammar = {word: /[\w-]+/, rules: [token('operator', '-'), words({keyword: 'if'})]}
    const dashes = '-'.repeat(500)
    expect(lex(grammar, `${dashes}if`)).toBe(`«operator ${dashes}»«keyword.control-flow if»`)
  })

  test('that objects have are nothing special', () => {
    expect(lex([words({keyword: 'if'})], 'constructor __proto__')).toBe('constructor __proto__')
  })
})

describe('contexts', () => {
  const rules = [
    lineComment('#'),
    region('comment', {open: '{', close: '}', rules: number}),
    token('operator', '/', {after: operand}),
    number
  ]

  test('last across lines and comments', () => {
    expect(lex(rules, '{1}/ 1 #\n/')).toBe('«comment {«number 1»}»/ «number 1» «comment #»\n«operator /»')
  })

  test('are reset by `newline`, unless the line is joined', () => {
    const start = Symbol()
    const grammar = {newline: start, rules: [word('keyword', {after: start}), token(null, /\\$/, {joins: true})]}
    expect(lex(grammar, 'a b\nc \\\nd')).toBe('«keyword a» b\n«keyword c» \\\nd')
  })
})

describe('states', () => {
  test('a string ends with its line, unless a backslash joins the next', () => {
    expect(lex([quoted('"'), number], '"a\\\n1\n2')).toBe('«string "a«escape \\»\n1»\n«number 2»')
  })

  test('an interpolation interrupts its string', () => {
    const string = quoted('"', {rules: interpolation('#{', '}', number, {nests: '{'})})
    expect(lex([string], '"a#{{1}}b"')).toBe(
      '«string "a»«interpolation «punctuation #{{»«number 1»«punctuation }}»»«string b"»'
    )
  })

  test('heredocs begin on the next line, in the order of their openers', () => {
    const heredoc = region('string', {open: /<(\w)/, nextLine: true, close: (end) => pattern`^${end}$`})
    expect(lex([heredoc, number], '<A <B 1\nB\nA\n2\nB\n3')).toBe('<A <B «number 1»\n«string B\nA\n2\nB»\n«number 3»')
  })

  test('made from groups stop piling up at 2,048', () => {
    let made = 0
    const enter = () => {
      made++
      return {}
    }
    const language = defineLanguage({name: 'test', rules: token(null, /<(\d+)/, {nextLine: true, enter})})
    made = 0
    createHighlighter([language]).highlight(Array.from({length: 5000}, (_, index) => `<${index}`).join(''), 'test')
    expect(made).toBe(2048)
  })

  test('the outermost cannot be left', () => {
    expect(lex([token('symbol', ')', {leave: 2}), token(null, /(?=1)/, {leave: true}), number], ')1')).toBe(
      '«symbol )»«number 1»'
    )
  })

  test('two rules that undo each other still move on', () => {
    expect(lex([region('string', {open: /(?=a)/, close: /(?=a)/}), number], 'aa1')).toBe('aa«number 1»')
  })
})

describe('embedding', () => {
  test('the outer language decides where the stretch ends', () => {
    const rule = region(null, {open: '<', close: '>', embed: 'guest'})
    expect(lex([rule], '<1 "a> 2')).toBe('<«language-guest «number 1» «string "a»»> 2')
  })

  test('the guest goes on where it stopped', () => {
    const grammar = {embed: 'guest', rules: token('tag', /<\w>/)}
    expect(lex(grammar, '"a<b>1\n" 2')).toBe(
      '«language-guest «string "a»»«tag <b>»«language-guest «string 1\n"» «number 2»»'
    )
  })

  test('a branch is forgotten, and a continuation is kept', () => {
    const side = (open, way) => region(null, {open, close: ')', guest: way})
    const grammar = {embed: 'guest', rules: [side('-(', 'branches'), side('+(', 'continues')]}
    expect(lex(grammar, '-(")1+(")2').replaceAll('language-guest', 'g')).toBe(
      '-(«g «string "»»)«g «number 1»»+(«g «string "»»)«g «string 2»»'
    )
  })

  test('only a rule that outputs makes the guest go on after an operand, at any depth', () => {
    const inner = defineLanguage({name: 'inner', rules: token('operator', '/', {after: operand})})
    const middle = defineLanguage({name: 'middle', embed: 'inner'})
    const rules = [token('variable', '$', {outputs: true}), token('keyword', '%')]
    const highlighter = createHighlighter([inner, middle, defineLanguage({name: 'outer', embed: 'middle', rules})])
    const divides = (text) => highlighter.highlightToHtml(text, 'outer').includes('operator')
    expect(['/', '%/', '$/', '$%/', '$\n/'].map(divides)).toEqual([false, false, true, true, true])
  })

  test('a language that is not registered is plain text', () => {
    expect(lex({embed: 'missing'}, '1')).toBe('1')
  })

  test('a language that embeds itself stops at eight levels', () => {
    expect(lex({embed: 'test'}, 'a')).toBe(`${'«language-test '.repeat(8)}a${'»'.repeat(8)}`)
  })
})
