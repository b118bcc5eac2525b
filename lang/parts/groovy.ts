import {
  interpolation,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../../src/grammar/index.ts'
import {hashbang, operator} from './c-family.ts'
import {member, typeName} from './context.ts'
import {annotations, comments} from './java.ts'
import {bareName, capitalized, constant} from './java-family.ts'
import {call, declaredType} from './names.ts'
import {strictNumber} from './numbers.ts'

const placeholders = [
  interpolation('${', '}', () => groovy, {nests: '{'}),
  token('interpolation variable', pattern`\$${bareName}(?:\.${bareName})*`)
]

const strings = [
  quoted('"""', {multiline: true, rules: placeholders}),
  quoted("'''", {multiline: true}),
  quoted('"', {rules: placeholders}),
  quoted("'"),
  region('string', {open: '$/', close: '/$', escapes: token(null, /\$[$/]/), rules: placeholders}),
  // In a slashy string only a slash can be escaped.
  region('regex', {
    open: '/',
    close: '/',
    escapes: token(null, '\\/'),
    rules: placeholders,
    notAfter: [operand, member]
  })
]

export const groovy: Rules = [
  hashbang,
  comments,
  strings,
  strictNumber,
  annotations,
  word('keyword', {oneOf: 'class enum extends implements instanceof interface new', notAfter: member, sets: typeName}),
  word('keyword', {oneOf: 'permits record trait', notAfter: member, before: /[A-Z]/, sets: typeName}),
  token('keyword', /non-sealed\b/),
  word('keyword', {oneOf: 'sealed var yield', notAfter: member, before: /[\w"']/}),
  words({keyword: 'null super this', boolean: 'false true'}, {notAfter: member, sets: operand}),
  word('keyword', {oneOf: 'default', notAfter: member}),
  // Before a colon, a keyword is the key of a map.
  word('keyword', {
    oneOf: `abstract as assert boolean break byte case catch char const continue def do double else final finally float
      for goto if import in int long native package private protected public return short static strictfp switch
      synchronized throw throws transient try void volatile while`,
    notAfter: member,
    before: /(?!:)/
  }),
  {...declaredType, before: /(?!\.)/},
  constant,
  capitalized,
  call,
  word('predefined', {oneOf: 'print printf println', notAfter: member}),
  token('operator', /\+\+|--/, {sets: operand}),
  token('operator', /\.\.[.<]?/),
  token('operator', /\.[&@]/, {sets: member}),
  operator,
  token('punctuation', /[{[(,;:]/),
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]
