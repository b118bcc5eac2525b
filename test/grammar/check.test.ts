import {expect, test} from 'vitest'
import {region, token, words} from '../../entries/grammar.ts'
import {defineLanguage} from '../../src/grammar/check.ts'

const define = (rules) => () => defineLanguage({name: 'toy', rules})
const again = token(null, /(?=a)/, {enter: {rules: () => again}})

test.each([
  [token('strnig', /"/), 'the rule `/"/` has the unknown token type `strnig`'],
  [token('odd string', /"/), 'the rule `/"/` has the unknown token type `odd string`'],
  [token(['string', 'label key'], /(a)(b)/), 'the rule `/(a)(b)/` has the unknown token type `label key`'],
  [region('coment', {open: '/*'}), 'the rule `/*` has the unknown token type `coment`'],
  [region(null, {open: /(#)/, given: () => ({rules: token('x', 'y')})}), 'the rule `y` has the unknown token type `x`'],
  [token('number', /\d*/), 'the rule `/\\d*/` can loop'],
  [token('number', /(?=\d)/), 'the rule `/(?=\\d)/` can loop'],
  [token('number', /a|$/), 'the rule `/a|$/` can loop'],
  [again, 'the rule `/(?=a)/` can loop'],
  [{type: 'number'}, 'the rule `number` has neither a pattern nor words'],
  [words({keyword: 'if non-sealed'}), 'the rule `non-sealed` lists `non-sealed`, which is not one word'],
  [Array.from({length: 40}, () => token('number', '1', {sets: Symbol()})), 'it has 42 contexts']
])('a faulty grammar is named with its rule: %#', (rules, message) => {
  expect(define(rules)).toThrow(`Language \`toy\`: ${message}`)
})

test.each([
  /(let)\s+(\w+)/,
  /#(a)(b)/,
  /(a)(b);/,
  /(a)(b)|c/,
  /(a)(?:=(b))?/,
  /(a)(b)\1/,
  /(a)(b)+/,
  /(?:(a)(b)){2}/,
  /(a)( )(b)/,
  /(a)/,
  /((a) )(b)/,
  /(?=(a))(.)(b)/,
  'ab'
])('two types do not fit the groups of %s', (match) => {
  const types = ['keyword', 'variable']
  const expected = `Language \`toy\`: the rule \`${match}\` needs one group for each type, and no text outside them`
  expect(define(token(types, match))).toThrow(expected)
  expect(define(region(null, {open: match, openAs: types}))).toThrow(expected)
  expect(define(region(null, {open: '<', close: match, closeAs: types}))).toThrow(expected)
})

test.each([
  /^(a)\b(b)?$/,
  /(a)|(b)/,
  /(?:(a)(b){0,1})(?!c)/,
  /(?<=c)(?<é>a)(?=.)(b)??/,
  /([()|]\()(\)+)/,
  /(a)((['"]).*?\3)/,
  /(a)(b)(?=(c))/,
  /([\p{L}--[a-z]])([[\(][\q{a|bc}]])/v
])('two types fit the groups of %s', (match) => {
  expect(define(token(['keyword', 'variable'], match))).not.toThrow()
})

test('a grammar needs a name', () => {
  expect(() => defineLanguage({})).toThrow('Expected `string` for `name`, got `undefined`')
})

test('a sound grammar gets the members that refractor gives a language', () => {
  expect(define(region('string', {open: /(?=")/, close: /$/}))()).toMatchObject({displayName: 'toy', aliases: []})
})
