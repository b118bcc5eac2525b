import {describe, expect, test} from 'vitest'
import {defineLanguage, quoted, region, token, word} from '../../src/grammar/index.ts'
import {parseCases} from './cases.ts'
import {createChecks} from './checks.ts'

/** The checks of made-up languages, each given as its rules and the text of its one case. */
function checksOf(definitions) {
  const languages = new Map(Object.entries(definitions).map(([name, [rules]]) => [name, defineLanguage({name, rules})]))
  const read = (name) => parseCases(`# a case\n${definitions[name][1]}`, name, name)
  return createChecks({languages, failures: new Map()}, read)
}

const faults = (check, rules, text) => checksOf({one: [rules, text]})[check]('one')

describe('a rule', () => {
  test('that no case reaches is named', () => {
    expect(faults('rules', [token('number', /\d+/), token('symbol', /:\w+/)], '1')).toEqual([
      'unreached: symbol /:\\w+/'
    ])
  })

  test('that languages share is reached by a case of either', () => {
    const shared = [token('number', /\d+/), region('string', {open: /r(#*)"/, close: (hashes) => `"${hashes}`})]
    expect(checksOf({one: [shared, 'r"a'], other: [shared, '1 r#""#']}).rules('one')).toEqual([])
  })

  test('made from groups is one rule, whatever the groups', () => {
    const raw = region('string', {open: /r(#*)"/, close: (hashes) => `"${hashes}`})
    expect(faults('rules', raw, 'r"a" r#"b')).toEqual([])
    expect(faults('rules', raw, 'r#"b')).toEqual([expect.stringContaining(`unreached: plain '"#' (closing)`)])
  })

  test('made anew by a function that recurs is one rule', () => {
    const nested = () => [token('punctuation', '(', {enter: {rules: nested}}), token('number', /\d/)]
    expect(faults('rules', nested, '((1')).toEqual([])
  })

  test('in a state that no case enters is compiled', () => {
    const faulty = region('string', {open: '"', rules: token('strnig', 'a')})
    expect(() => faults('rules', faulty, 'a')).toThrow('unknown token type `strnig`')
  })

  test('in a state that only a case makes has its groups checked', () => {
    const given = (mark) => ({rules: mark ? token(['keyword', 'string'], /(a) (b)/) : []})
    const faulty = region(null, {open: /(#)/, given})
    expect(faults('rules', faulty, '#a b')).toEqual([expect.stringContaining('needs one group for each type')])
  })
})

describe('linearity', () => {
  test.each([
    [/\[[^\]]*\]/, '[a]', 'reads far'],
    [/\/\*.*?\*\//, '/* */', 'reads far'],
    [/\w+(?=\()/, 'a(', 'reads far'],
    [/\s+$/, 'a «string  »', 'reads far'],
    [/<(?=.*>)/, '<a>', 'reads far'],
    [/(?<=^#.*)x/, '#x', 'reads far'],
    [/^(?:\w+\s?)+:/, 'a:', 'backtracks'],
    [/^\s*-?\s*x/, 'x', 'backtracks'],
    [/^a.*b.*c/, 'abc', 'backtracks'],
    [/"(?:[^"]+|\\.)*"/, '"a"', 'backtracks']
  ])('refuses %s', (match, text, cause) => {
    expect(faults('linearity', token('string', match), text)).toEqual([expect.stringContaining(cause)])
  })

  test.each([
    [/\[[^[\]]*\]/, '[a]'],
    [/\[[^\]]*\]?/, '[a]'],
    [/\[[^\]]{0,500}\]/, '[a]'],
    [/"[^"]*"/, '"a"'],
    [/^[^=]*=/, 'a='],
    [/(?<!\w)\w+(?=\()/, 'a('],
    [/(?<=^\s*)#\w+/, '#a']
  ])('accepts %s', (match, text) => {
    expect(faults('linearity', token('string', match), text)).toEqual([])
  })

  test('counts what `before` reads, and knows that no rule starts inside a word', () => {
    const call = () => token('function', /[a-z]+/, {before: '('})
    expect(faults('linearity', call(), 'a(')).toHaveLength(1)
    expect(faults('linearity', [call(), word('variable')], 'a(')).toEqual([])
    expect(faults('linearity', word('function', {before: /.*=>/}), 'a =>')).toHaveLength(1)
  })

  test('accepts a pattern whose failure a later rule makes up for', () => {
    expect(faults('linearity', [token('string', /<[^>]*>/), token('comment', /<.*/)], '<a>')).toEqual([])
  })

  test('reaches a pattern inside a state', () => {
    expect(faults('linearity', quoted('"', {rules: token('variable', /\{[^}]*\}/)}), '"{a}"')).toHaveLength(1)
  })
})
