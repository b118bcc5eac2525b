import {interpolation, pattern, quoted, type Rules, region, token} from '../../src/grammar/index.ts'
import {readRawMarks} from '../readers/csharp.ts'

const escaped = token(null, /\\./)

/** The `u8` of a UTF-8 string is part of it. */
const quote = /"(?:u8)?/i

const rawEnd = (quotes: string) => RegExp(`${quotes}(?:u8)?`, 'i')

/** Within brackets, a colon begins no format clause. */
function bracketed(code: Rules): Rules {
  const group = region(null, {open: /[([{]/, close: /[)\]}]/, marks: 'punctuation', rules: [() => group, code]})
  return group
}

/** Characters and every form of string, with `code` in their holes. */
export function strings(code: Rules): Rules {
  const inHole = [bracketed(code), token('operator', '::'), token(['punctuation', 'string'], /(:)([^"}]*)/), code]
  const holes = [token(null, '{{'), interpolation('{', '}', inHole)]
  const verbatim = {close: quote, escapes: token(null, '""')}

  /** Any braces before those that open a hole are text. */
  const rawHole = (open: string, close: string) => interpolation(pattern`${open}(?!\{)`, close, inHole)

  return [
    region('string', {open: /"""("*)/, takes: ['text'], given: (more) => ({close: rawEnd(`"""${more}`)})}),
    region('string', {
      open: /(\${1,16})("{3,})/,
      reads: readRawMarks,
      takes: ['text', 'text', 'text'],
      given: (open, close, quotes) => ({close: rawEnd(quotes), rules: rawHole(open, close)})
    }),
    region('string', {...verbatim, open: '@"'}),
    region('string', {...verbatim, open: /\$@"|@\$"/, rules: holes}),
    quoted('"', {prefix: '$', escapes: escaped, rules: holes}),
    quoted('"', {close: quote, escapes: escaped}),
    quoted("'", {type: 'char', escapes: escaped})
  ]
}
