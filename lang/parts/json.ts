import {type Context, quoted, token, words} from '../../src/grammar/index.ts'
import {comments} from './c-family.ts'

/** After a colon, where a string is no key and so is read only once. */
const value: Context = Symbol()

const key = /"[^"\\]*(?:\\.?[^"\\]*)*"?/

/** Comments are not JSON, but so many configuration files and examples have them that they are coloured. */
export const jsonRules = [
  token('property', key, {notAfter: value, before: ':'}),
  token('string', /"[^"\\]*"/),
  quoted('"', {escapes: token(null, /\\./)}),
  token('number', /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/i),
  words({boolean: 'false true', 'null keyword': 'null'}),
  token('operator', ':', {sets: value}),
  token('punctuation', /[{}[\],]/),
  comments
]
