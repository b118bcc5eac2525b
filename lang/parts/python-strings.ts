import {
  interpolation,
  operand,
  pattern,
  quoted,
  type Rule,
  type Rules,
  region,
  type State,
  token
} from '../../src/grammar/index.ts'
import {readPrefix} from '../readers/python.ts'
import {statement} from './python.ts'

const quotes = /("""|'''|"|')/

const joinedLine = token(null, /\\$/, {joins: true})

/** A backslash keeps a quote from closing even a raw string, but never keeps a brace from opening a field. */
const rawEscapes: Rules = [{match: /\\[^{}]/}, {match: /\\$/, joins: true}]

/** Before any other character a backslash is only a backslash. */
const escapes = [token(null, /\\[\\"'abfnrtv]/), token(null, /\\(?:[0-7]{1,3}|x[\da-fA-F]{2})/), joinedLine]
const unicodeEscape = token(null, /\\(?:N\{[\w -]*\}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/)
const escapedBrace = token('escape', /\{\{|\}\}/)
const doubledBrace: Rule = {match: '{{'}

/** For `%` and for `str.format`. */
const placeholders = [
  token('placeholder', /%(?:\(\w+\))?[-+#]?(?:\d+|\*)?(?:\.(?:\d+|\*))?[%EFGXacdefgiorsux]/),
  doubledBrace,
  token('placeholder', /\{[\w.]*(?:\[\w+\])?(?:![ars])?(?::[\w#%+,.<=>^-]*)?\}/)
]

const plain = {escapes: [escapes, unicodeEscape], rules: placeholders}
const tripleQuoted = {...plain, type: 'triple-quoted-string string', multiline: true} as const

/** Triple quotes that begin a statement. */
export const docstrings: Rules = ['"""', "'''"].flatMap((quote) => {
  const options = {type: 'triple-quoted-string string docstring', multiline: true, after: statement} as const
  return [
    quoted(quote, {...options, escapes: plain.escapes}),
    quoted(quote, {...options, prefix: /r/i, escapes: rawEscapes})
  ]
})

/** Strings with no prefix. Most have no escape or placeholder either, and are read in one step. */
export const strings: Rules = [
  quoted('"""', tripleQuoted),
  quoted("'''", tripleQuoted),
  token('string', /"[^"\\%{]*%?"|'[^'\\%{]*%?'/),
  quoted('"', plain),
  quoted("'", plain)
]

/** `{value!r:>{width}}`. Only outside brackets do `!` and `:` end the expression. */
function replacementField(code: Rules, quote: string): Rule {
  const line = quote.length === 1

  // A quote that could open no string is the closing one, and the brace was forgotten.
  const unclosed = line ? token(null, pattern`(?=${quote}(?!.*?(?:${quote}|\\$)))`, {leave: true}) : undefined

  const opening = token('punctuation', /[([{]/, {
    enter: {rules: () => [token('punctuation', /[)\]}]/, {leave: true, sets: operand}), unclosed, opening, code]}
  })
  const formatSpec: State = {
    type: 'string',
    line,
    rules: () => [token(null, pattern`(?=\}|${quote})`, {leave: true}), rawEscapes, field]
  }
  const field: Rule = interpolation('{', '}', [
    unclosed,
    opening,
    token('operator', /=(?=!)/),
    token('punctuation', /![ars]\b/),
    token('punctuation', ':', {enter: formatSpec}),
    code
  ])
  return field
}

/**
 * Strings with a prefix. Where `code` is given, an `f` or `t` in the prefix makes braces hold it.
 *
 * @example prefixedStrings(/rb?|br?/)
 */
export function prefixedStrings(prefix: RegExp, code?: Rules): Rule {
  return region('string', {
    open: pattern`(${prefix})${quotes}`,
    reads: readPrefix,
    takes: [
      ['', 'raw', 'bytes'],
      ['', 'fields'],
      ['"', "'", '"""', "'''"]
    ],
    given: (kind, fields, quote) => ({
      type: quote.length === 1 ? 'string' : tripleQuoted.type,
      line: quote.length === 1,
      close: quote,
      escapes: kind === 'raw' ? rawEscapes : kind === 'bytes' ? escapes : plain.escapes,
      rules: code && fields ? [escapedBrace, replacementField(code, quote)] : undefined
    })
  })
}
