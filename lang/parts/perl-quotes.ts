import {
  type Body,
  backslash,
  lineComment,
  operand,
  pattern,
  type Rule,
  type RuleOptions,
  type Rules,
  region,
  type State,
  type TokenType,
  token,
  word
} from '../../src/grammar/index.ts'
import {readDelimiter} from '../readers/delimited.ts'
import {delimitedBy, delimiterTakes} from './delimited.ts'
import {verbatim} from './verbatim.ts'

export const flags = /[acdegil-prsux]*/

/** `#` is a delimiter only if no blank stands before it. */
const comment = lineComment(/(?<!\S)#/)

/** Waits for a delimiter, which may be lines away. */
function awaiting(type: TokenType, body: (delimiter: string[]) => Body): State {
  const given = (...delimiter: string[]) => body(delimiter)
  return {
    type,
    rules: [comment, region(type, {open: /(\S)/, leave: true, reads: readDelimiter, takes: delimiterTakes, given})]
  }
}

const bracketedReplacement = awaiting('regex', (delimiter) => delimitedBy(delimiter, [], flags))

/** After brackets the second part has delimiters of its own. Otherwise the end of the first part opens it. */
function replacement([kind, open]: string[]): State {
  if (kind === 'bracket') return bracketedReplacement
  return {type: 'regex', rules: [token(null, pattern`${open}${flags}`, {leave: true, sets: operand}), backslash]}
}

/** `q`, `m`, `s` and their like, with `interpolated` in the strings that expand variables. */
export function quoteOperators(interpolated: Rules, conditions: RuleOptions): Rules {
  const operator = (oneOf: string, type: TokenType, given: (delimiter: string[]) => Body): Rule =>
    word(null, {oneOf, enter: awaiting(type, given), inside: true, ...conditions})
  return [
    operator('q qw', 'string', verbatim),
    operator('qq qx', 'string', (delimiter) => delimitedBy(delimiter, interpolated)),
    operator('m qr', 'regex', (delimiter) => delimitedBy(delimiter, [], flags)),
    operator('s tr y', 'regex', (delimiter) => ({...delimitedBy(delimiter), next: replacement(delimiter)}))
  ]
}
