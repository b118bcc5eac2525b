import {
  type Context,
  defineLanguage,
  operand,
  pattern,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang, operator} from './parts/c-family.ts'
import {member, typeName} from './parts/context.ts'
import {operatorKinds} from './parts/declarations.ts'
import {
  annotationName,
  capitalized,
  constant,
  escaped,
  jump,
  labels,
  name,
  nestedComments,
  templates,
  typeArguments
} from './parts/java-family.ts'
import {call, declaredType} from './parts/names.ts'
import {strictNumber} from './parts/numbers.ts'

/** After an opening parenthesis or a comma, where a colon follows the name of an argument. */
const listItem: Context = Symbol()

const code: Rules = () => rules
const cooked = [escaped, templates(code)]

const quotes = ["'''", '"""', "'", '"']
const closedBy = (quote: string) => ({close: quote, line: quote.length === 1})

const strings = [
  quotes.map((open) => region('string', {open, ...closedBy(open), escapes: cooked})),
  region('string', {open: /r('''|"""|'|")/, takes: [quotes], given: closedBy})
]

const reservedWords = [
  word('keyword declaration', {oneOf: 'class enum extends', sets: typeName}),
  word('keyword', {oneOf: 'break continue', sets: jump}),
  words({keyword: 'null super this', boolean: 'false true'}, {sets: operand}),
  words({
    keyword: 'case catch do else final finally for if new return switch throw try while',
    'keyword control-flow': 'assert default in rethrow',
    'keyword declaration': 'with',
    'keyword modifier': 'const',
    'keyword primitive': 'var void',
    'keyword word-operator': 'is'
  })
]

/** Keywords only where a name, a string or a record type follows. Elsewhere they are names themselves. */
const modifiers = {
  keyword: 'as on when',
  'keyword declaration': 'abstract base extension external factory get interface mixin sealed set typedef',
  'keyword modifier': 'covariant late required static',
  'keyword module': 'deferred export hide import library of part show'
}

const modified = /(?!(?:else|i[ns]|as(?! *[(;=]))\b)[\w"$'\xaa-\uffff]|(?<= )\(|!\w/

const contextualKeywords = [
  word('keyword', {oneOf: 'deferred', before: /as\b/}),
  words(modifiers, {notAfter: member, before: modified}),
  word('keyword', {oneOf: 'type', before: /(?<=extension type +)\w/}),
  word('keyword', {oneOf: 'library', before: /(?<=^library);/}),
  word('keyword declaration', {oneOf: 'operator', notAfter: member, before: /[-+*/%<=>&|^~[\]]{1,3} *\(/}),
  word('keyword control-flow', {oneOf: 'async sync', notAfter: member, before: /\{|=>|\* *\{|$/}),
  token('keyword', /\*(?<=(?:sync|yield)\*)/),
  words({keyword: 'await yield', 'keyword declaration': 'implements'}, {notAfter: member, before: /[^),.:;=]|$/}),
  word('keyword type', {oneOf: 'dynamic', notAfter: member, before: /[^.:=]|$/})
]

/** Markdown, in which brackets refer to a name in the code. */
const docComment = region('doc-comment comment', {
  open: '///',
  line: true,
  rules: [token('code', /`[^`]+`/), token('link-text', /\[[\w$.]+]/)]
})

const punctuation = [
  token('punctuation', '(', {sets: listItem}),
  token('punctuation', /[{}[]/),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation separator', ',', {sets: listItem}),
  token('punctuation separator', ';'),
  token('punctuation assignment', ':'),
  token('punctuation accessor', '.', {sets: member})
]

const rules: Rules = [
  docComment,
  nestedComments,
  hashbang,
  strings,
  strictNumber,
  reservedWords,
  contextualKeywords,
  labels(/(?:do|for|while)\b/, listItem),
  words({builtin: 'bool double int num'}),
  word('class-name', {shape: /[A-Z]+/, before: name}),
  constant,
  capitalized,
  declaredType,
  call,
  word('function', {before: /<[\w $,.<>?]{1,80}>\(/}),
  token('annotation function', pattern`@${annotationName}`),
  token('symbol', pattern`#${name}(?:\.${name})*`),
  typeArguments(code),
  token('operator', '...'),
  operatorKinds,
  operator,
  punctuation
]

export default defineLanguage({name: 'dart', files: ['*.dart'], shebangs: ['dart'], word: name, rules})
