import fc from 'fast-check'
import {expect, test} from 'vitest'
import {highlight, parse} from '../../../entries/unilight.ts'

const mark = (kind) => (text) => `«${kind} ${text}»`
const marks = {formatKeyword: mark('k'), formatString: mark('s'), formatComment: mark('c')}
const unmarked = (text) => text.replace(/«. |»/g, '')

test.each([
  ['keywords match in any case', ['If'], '«k if» «k IF»(«k iF»)'],
  ['keywords are whole words', ['if'], 'iffy elif if_ 1if if2 $if éif if\u0301 a.«k if»'],
  ['strings and comments hide keywords', ['if'], '«s "if"» «c /* if */» «c # if»'],
  ['empty keywords match nothing', ['', ' \n', ' if '], 'a  «k if» b'],
  ['names of Object are ordinary', ['__proto__'], 'constructor «k __proto__»'],
  ['keywords may end in symbols', ['c', 'c++', 'c#'], '«k C++» «k c»+ abc++ «k c#» «k c»'],
  ['a keyword beats the comment that it starts like', ['#include'], '«k #INCLUDE» <a>\n«c #included»'],
  ['a keyword does not cut an opener', ['/', '<', '#', '"'], '«k /» «k <» «c <!-- a -->» «s "b"» «c // c»\n«c # d»'],
  ['symbols in keywords are literal', ['a.b', '(', '[a-z]', '\\', 'a|b'], 'axb «k a.b» «k (» q «k [a-z]» «k \\» a'],
  ['a hyphenated keyword is a whole word', ['non-sealed'], '«k non-sealed» anon-sealed non-sealedx'],
  ['a blank stands for any blanks', ['end', 'end if'], '«k END \t IF» «k end» iffy «k end»\nif'],
  ['neighbouring keywords come apart', ['+', 'if', '@a'], '«k +»«k +»«k +»«k if»«k @a»«k @a»'],
  ['case is folded beyond ASCII', ['если', 'ΩΣ', 'maß', 'é-é'], '«k ЕСЛИ» «k ως» «k MAẞ» «k É-É» еслиб'],
  ['folding keeps offsets and letters apart', ['if', '一', '𐐀'], 'İİ ß ŉ ıf 丠 «k 一» «k 𐐨» «k if»'],
  ['emoji are whole, and no part of a word', ['if', '🍇'], '❤️«k if»😀 «k 🍇» #️⃣ «s "\\😀"»'],
  ['neighbouring strings come apart', [], '«s "a"»«s "b"»«s \'c\'»«s ``»«s ""»'],
  ['neighbouring comments come apart', [], '«c /*a*/»«c /**/»«c <!--b-->»«c /*c*/»«c //d»\n«c //e»'],
  ['a backslash escapes', [], '«s "a\\"b\\\\"» c «s "d\\\r\ne"» f'],
  ['comments hide quotes', ['if'], '«c // it\'s»\n«k if» «c /* " */» «k if»'],
  ['strings hide comments', [], '«s "http://a#b"» «s \'/*\'» c'],
  ['an unclosed string ends with its line', ['if'], '«s "a if»\r\n«k if» «s \'»'],
  ['an unclosed comment ends with the code', [], 'a «c /*/ b\nc\n»'],
  ['what spans lines comes whole', [], '«c /* a\r\n\r\nb */» «s `c\n\nd`» «c <!--\n-->» «s """e\n"f" """» g'],
  ['four quotes are no triple quote', ['if'], "«s ''»«s ''»\n«k if»"],
  ['a line comment leaves out the line ending', ['if'], '\ufeff«c # a»\r\n«c // b»\r«k if»']
])('%s', (_, keywords, expected) => {
  expect(parse(unmarked(expected), {keywords, ...marks})).toBe(expected)
})

test.each(['formatPonctuation', 'formatPunctuation'])('%s gets one character a call', (name) => {
  expect(parse('f_$();=>"," *️⃣ // .', {[name]: mark('p')})).toBe('f_$«p (»«p )»«p ;»«p =»«p >»"," *️⃣ // .')
})

test('takes thousands of keywords, and leaves the list as it was', () => {
  const keywords = Object.freeze(Array.from({length: 5000}, (_, index) => [`k${index}`, `k-${index}`]).flat())
  expect(parse('K4999 k5000 k-4999 K-7 k-5000', {keywords, ...marks})).toBe('«k K4999» k5000 «k k-4999» «k K-7» k-5000')
})

test('calls back in order with the text alone, and a callback may parse', () => {
  const calls = []
  const record = (...args) => {
    calls.push(args)
    return highlight(args[0], ['if'])
  }
  expect(parse('"a" if # b', {keywords: ['if'], formatKeyword: record, formatString: record})).toBe('"a" 𝗶𝗳 # b')
  expect(calls).toEqual([['"a"'], ['if']])
})

test('a callback may remove its token, and all options may be left out', () => {
  expect(parse('a /* b */', {formatComment: () => '', formatString: null})).toBe('a ')
  expect(parse('a /* b */')).toBe('a /* b */')
  expect(parse('')).toBe('')
})

test('any keywords keep any text, and no token is empty', () => {
  const pieces = [...'aAİßς😀\ud83d \r\n"\'`\\/*#+-([{^|?\0', '<!--', '-->']
  const text = (maxLength) => fc.string({unit: fc.constantFrom(...pieces), maxLength})
  const same = (token) => token || 'empty'
  const options = {formatKeyword: same, formatString: same, formatComment: same, formatPunctuation: same}
  const keepsText = (code, keywords) => parse(code, {keywords, ...options}) === code
  fc.assert(fc.property(text(40), fc.array(text(3)), keepsText), {seed: 1, numRuns: 200})
})

test('highlight sets keywords in bold sans and comments in doublestruck', () => {
  expect(highlight('// This is an example\nconst a = "fizz";', ['const'])).toBe(
    '// 𝕋𝕙𝕚𝕤 𝕚𝕤 𝕒𝕟 𝕖𝕩𝕒𝕞𝕡𝕝𝕖\n𝗰𝗼𝗻𝘀𝘁 a = "fizz";'
  )
  expect(highlight('If a', new Set(['if']))).toBe('𝗜𝗳 a')
  expect(highlight('if # a')).toBe('if # 𝕒')
})

test.each([
  [[null], 'Expected `string` for `code`, got `null`'],
  [['a', ['if']], 'pass keywords as `{keywords}`'],
  [['a', 'js'], 'for `options`, got `js`'],
  [['a', {keywords: 'if else'}], 'Expected `string[]` for `keywords`, got `if else`'],
  [['a', {keywords: {}}], 'Expected `string[]` for `keywords`, got `object`'],
  [['a', {keywords: ['if', 1]}], 'Expected `string` for `keywords[1]`, got `1`'],
  [['a', {formatString: 'bold'}], 'Expected `function` for `formatString`, got `bold`'],
  [['#', {formatComment() {}}], 'Expected `string` for `formatComment(text)`, got `undefined`']
])('refuses %j', (args, message) => {
  expect(() => parse(...args)).toThrow(TypeError)
  expect(() => parse(...args)).toThrow(message)
})

test('a list of keywords may change between calls', () => {
  const keywords = ['a']
  const marked = () => parse('a b', {keywords, formatKeyword: (text) => `*${text}`})
  expect(marked()).toBe('*a b')
  keywords[0] = 'b'
  expect(marked()).toBe('a *b')
})
