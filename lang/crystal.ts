import {
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {asArgument, bareName, regexAhead} from './parts/bare-calls.ts'
import {functionName, member} from './parts/context.ts'
import {delimitedBy, labelledBody} from './parts/delimited.ts'
import {capitalizedType, declaredType, upperCaseConstant} from './parts/names.ts'
import {reserved} from './parts/reserved.ts'
import {
  label,
  methodNames,
  operators,
  punctuation,
  suffixedNames,
  symbol,
  variable,
  withJoinedLines
} from './parts/ruby.ts'

const interpolated = interpolation('#{', '}', () => rules, {nests: '{'})
const heredocText = withJoinedLines(interpolated)
const notAfter = [operand, bareName, member, functionName]
const flags = /[imx]*/

const regex = region('regex', {open: '/', ...delimitedBy('/', interpolated, flags), notAfter})

const percent = region('string', {
  open: /%([Qiqrwx]?)([([{<|])/,
  given: (kind, open) => ({
    type: kind === 'r' ? 'regex' : 'string',
    ...delimitedBy(open, /[iqw]/.test(kind) ? [] : interpolated, kind === 'r' ? flags : ''),
    ...(kind === 'q' && {escapes: []})
  }),
  notAfter
})

const literals = [
  quoted('"', {multiline: true, rules: interpolated}),
  quoted('`', {multiline: true, rules: interpolated}),
  quoted("'", {type: 'char'}),
  quoted('"', {type: 'symbol', prefix: /:(?<![\w"]:)/}),
  regex,
  asArgument(regex, regexAhead),
  percent,
  asArgument(percent, /%\S/),
  region('heredoc-string string', {
    open: /(<<-)(\w+|'[^']*')/,
    openAs: 'string',
    nextLine: true,
    ...labelledBody(heredocText)
  })
]

const macros = [
  region(null, {open: '{%', close: '%}', marks: 'delimiter operator', rules: () => rules}),
  region(null, {open: '{{', close: '}}', marks: 'delimiter operator', line: true, rules: () => braced})
]

const rules: Rules = [
  lineComment('#'),
  macros,
  token(['punctuation', 'annotation class-name'], /(@\[)([\w:]*)/),
  word(null, {
    oneOf: 'as is_a nil responds_to',
    before: /(?<!\s)\?/,
    inside: true,
    enter: {type: 'keyword', rules: token(null, '?', {leave: true, sets: operand})}
  }),
  // After a type, a question mark makes it nilable.
  {...capitalizedType, before: /(?<!\s)\?/},
  suffixedNames,
  methodNames,
  literals,
  label,
  words({keyword: '__DIR__ __END_LINE__ __FILE__ __LINE__ end nil self'}, {notAfter: member, sets: operand}),
  word('keyword', {oneOf: 'as'}),
  word('keyword', {oneOf: 'type', notAfter: member, before: /[A-Z]/}),
  reserved(
    'def fun macro',
    'alias annotation class enum lib module struct union',
    `abstract alignof asm begin break case do else elsif ensure extend for forall getter if in include instance_alignof
      instance_sizeof next of offsetof out pointerof private property protected raise require rescue return select
      setter sizeof super then typeof uninitialized unless until verbatim when while with yield`
  ),
  declaredType,
  upperCaseConstant,
  capitalizedType,
  word('function', {before: /(?<!\s)\(/}),
  word(null, {sets: bareName}),
  variable,
  symbol,
  token('number', /0[box]\w+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?(?:[fiu]\d+)?/),
  token('operator', /\/\/=?/),
  operators,
  punctuation
]

const braced: Rules = [region(null, {open: /\{(?![{%])/, close: '}', marks: 'punctuation', rules: () => braced}), rules]

export default defineLanguage({
  name: 'crystal',
  aliases: ['cr'],
  files: ['*.cr'],
  shebangs: ['crystal'],
  newline: neutral,
  rules
})
