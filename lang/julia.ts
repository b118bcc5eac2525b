import {
  defineLanguage,
  identifier,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {capitalizedType, declaredType} from './parts/names.ts'
import {reserved} from './parts/reserved.ts'

const name = identifier('∂∇∞', '\\u2032-\\u2037\\u2070-\\u209c²³¹')
const escapes = token(null, /\\./)
const quotes = /("""|```|["`])/

const interpolated = [
  interpolation('$(', ')', () => rules, {nests: '('}),
  token('interpolation variable', pattern`\$${name}`)
]

/** A name that touches a quote is a macro, which gets the text raw and may take flags. */
function macroString(type: 'regex' | 'string', oneOf?: string): Rules {
  const body = region(type, {open: quotes, close: (quote) => pattern`${quote}\w*`, escapes, leave: true})
  return word(type, {oneOf, before: /["`](?<!\s.)/, enter: {rules: body}})
}

const strings = [
  region('string', {open: quotes, close: (quote) => quote, escapes, rules: interpolated}),
  token('operator', /'(?<=\S')/, {after: [operand, member], sets: operand}),
  token('char', /'(?:\\.\w*|[^\\])'/u)
]

/** `push!` is one name, but `a!=b` compares. */
const mutating = word(null, {
  before: /!(?<!\s!)(?!=)/,
  inside: true,
  enter: {type: 'function', rules: token(null, '!', {leave: true, sets: operand})}
})

const rules: Rules = [
  region('comment', {open: '#=', close: '=#', nests: true}),
  lineComment('#'),
  strings,
  // A name right after a number multiplies it, as in `2x`.
  token('number', /0x[\da-fA-F_]+(?:\.[\da-fA-F]*(?=p))?(?:p[+-]?\d+)?|0[bo][\d_]+/),
  token('number', /(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eEf][+-]?\d+)?(?:im\b)?/),
  token('macro function', pattern`@(?:${name}!?|\.)`, {sets: neutral}),
  token('symbol', pattern`:(?<![\w)\]}'":\xaa-\uffff]:)${name}!?`),
  word('keyword', {oneOf: 'abstract primitive', before: /type\b/, sets: typeName}),
  word('keyword', {oneOf: 'type', after: typeName, sets: typeName}),
  mutating,
  word('keyword', {oneOf: 'end', notAfter: member, sets: operand}),
  word('keyword', {oneOf: 'as mutable outer public', notAfter: member, before: /(?!(?:in|isa)\b)[a-zA-Z_@]/}),
  reserved(
    'function macro',
    'baremodule module struct',
    `begin break catch const continue do else elseif export finally for global if import in isa let local quote return
      try using where while`
  ),
  macroString('regex', 'r'),
  macroString('string'),
  words({constant: 'ARGS ENV Inf Inf16 Inf32 NaN NaN16 NaN32 im missing nothing pi undef π ℯ'}, {notAfter: member}),
  declaredType,
  capitalizedType,
  word('function definition', {after: functionName}),
  word('function', {before: /\.?\((?<!\s.)/}),
  token('operator', /[<>:]:|:|\.\.\.?/),
  token('operator', /[-+*/\\^%=<>!&|~?$÷×±¬\u2190-\u22ff]+/),
  token('punctuation', /[([{,;]/),
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]

export default defineLanguage({
  name: 'julia',
  aliases: ['jl'],
  files: ['*.jl'],
  shebangs: ['julia'],
  word: name,
  newline: neutral,
  rules
})
