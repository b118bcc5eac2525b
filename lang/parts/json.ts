import {type Context, operand, quoted, token, word, words} from '../../src/grammar/index.ts'
import {comments} from './c-family.ts'

/** After a colon, where a string is no key and so is read only once. */
const value: Context = Symbol()

const key = /"[^"\\]*(?:\\.?[^"\\]*)*"?/

/** It must close, so that an apostrophe opens nothing. */
const singleQuoted = /'(?:\\.|[^'\\])*'/

/** These are not JSON, but configuration files, printed objects and shortened examples are full of them. */
const liberties = [
  comments,
  token('property', singleQuoted, {notAfter: [value, operand], before: ':'}),
  token('string', singleQuoted, {notAfter: operand}),
  word('property', {notAfter: value, before: /:(?!\/)/}),
  token('punctuation', '...')
]

export const jsonRules = [
  token('property', key, {notAfter: value, before: ':'}),
  token('string', /"[^"\\]*"/),
  quoted('"', {escapes: token(null, /\\./)}),
  token('number', /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/i),
  words({boolean: 'false true', 'null keyword': 'null'}),
  token('operator', ':', {sets: value}),
  token('punctuation', /[{}[\],]/),
  liberties
]
