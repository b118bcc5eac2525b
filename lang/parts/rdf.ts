import {lineComment, pattern, quoted, token} from '../../src/grammar/index.ts'
import {doubleQuoted, singleQuoted} from './c-family.ts'

const prefix = /(?:[A-Za-z_\u00c0-\uffff][\w.\u00b7-\uffff-]{0,63})?/

/** A dot may stand inside a local name, but one at its end closes the statement. */
const localName = /(?:[\w:%\u00b7-\uffff-]|\\.|\.(?=[\w:%\\\u00b7-\uffff-]))*/

/** The terms that Turtle and SPARQL share. */
export const terms = [
  lineComment('#'),
  token('url', /<[^\s<>"{}|^`]*>/),
  quoted('"""', {multiline: true}),
  quoted("'''", {multiline: true}),
  doubleQuoted,
  singleQuoted,
  token('function', pattern`${prefix}:${localName}`),
  token('tag', /@(?<=["']@)[a-z][a-z\d-]*/i),
  token('number', /[+-]?(?:\d+(?:\.\d+|\.(?=e[+-]?\d))?|\.\d+)(?:e[+-]?\d+)?/i)
]

export const rdfPunctuation = [token('punctuation', /[{}()[\],;.]/), token('punctuation', '^^')]
