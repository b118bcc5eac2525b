import {
  type Context,
  defineLanguage,
  neutral,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang, operator} from './parts/c-family.ts'
import {functionName, member} from './parts/context.ts'
import {definedType, memberName, newType, operatorKinds, receiverType} from './parts/declarations.ts'
import {
  annotationName,
  bareName,
  capitalized,
  constant,
  escaped,
  nestedComments,
  templates
} from './parts/java-family.ts'
import {importPath} from './parts/java-imports.ts'
import {call} from './parts/names.ts'
import {strictNumber} from './parts/numbers.ts'

/** After a modifier, where `get` and `set` need no body. */
const modified: Context = Symbol()

/** After an opening parenthesis or a comma. */
const listItem: Context = Symbol()

const lineStart: Context = Symbol()

const backticked = /`[^`]+`/
const anyName = pattern`${bareName}|${backticked}`

/** As many dollars as stand before the string begin a template in it. A raw string ends at the last of its quotes. */
function stringBody(dollars: string, quote: string) {
  return {
    ...(quote === '"' ? {close: quote, line: true, escapes: escaped} : {close: /"{3,}/}),
    rules: templates(() => rules, dollars, anyName)
  }
}

const strings = [
  ['"""', '"'].map((open) => region('string', {open, ...stringBody('$', open)})),
  region('string', {open: /(\${1,9})("""|")/, takes: ['text', ['"""', '"']], given: stringBody})
]

const labels = [
  token('label symbol', pattern`@(?<=(?:break|continue|return|super|this)@)${bareName}`),
  token('label symbol', /(?<=\w)@/, {sets: neutral}),
  word('label symbol', {before: /(?<=\w)@/})
]

const imports = importPath(nestedComments, true)

const hardKeywords = [
  word('keyword declaration', {oneOf: 'class interface object typealias', notAfter: member, sets: newType}),
  word('keyword', {oneOf: 'fun', sets: functionName}),
  word('keyword module', {oneOf: 'package', ...imports}),
  words({keyword: 'null super this', 'keyword member': 'class', boolean: 'false true'}, {sets: operand}),
  words({keyword: 'val var'}, {after: listItem, sets: listItem}),
  words({keyword: 'break continue do else for if return throw try typeof val var when while'}),
  word('keyword word-operator', {oneOf: 'as in is'})
]

const modifiers = `abstract actual annotation companion const crossinline data enum expect external final infix inline
  inner internal lateinit noinline open operator override private protected public sealed suspend tailrec value vararg`

/** A modifier leads, by way of other modifiers, to a declaration, an annotation or a parameter. */
const declarer = /(?:class|constructor|fun|[gs]et|interface|object|typealias|va[lr])\b/
const declaration = pattern`(?!(?:as|else|i[ns]|to)\b)(?:[a-z]+ +){0,5}(?:${declarer}|@|${anyName} *:(?!:))`

/** The parameter of a getter or setter. A function may have the same name, after its type parameters. */
const accessorHead = /\((?<!fun <[^<>]{1,40}> ...\()(?:\w+(?::[^()]*)?)?\) *[:={]/

const notAName = [member, functionName]

const softKeywords = [
  word('keyword modifier', {oneOf: modifiers, notAfter: member, before: declaration, sets: modified}),
  word('keyword modifier', {oneOf: 'internal override private protected public', before: /(?<=^\s*\w+)$/}),
  word('keyword modifier', {oneOf: 'suspend', notAfter: notAName, before: /(?<= )[({A-Z]/}),
  word('keyword modifier', {oneOf: 'out reified', notAfter: member, before: /[(@A-Z]/}),
  word('keyword', {oneOf: 'import', notAfter: member, before: anyName, ...imports}),
  word('keyword', {oneOf: 'by where', notAfter: member, before: /(?!(?:as|else|i[ns]|to)\b)[\w`]|::/}),
  word('keyword', {oneOf: 'catch constructor', notAfter: notAName, before: '('}),
  word('keyword', {oneOf: 'finally init', notAfter: notAName, before: '{'}),
  word('keyword', {oneOf: 'context', notAfter: notAName, before: /\(\w+ *:(?!:)/}),
  word('keyword accessor', {oneOf: 'get set', after: modified, before: /[(/;}]|$/}),
  word('keyword accessor', {oneOf: 'get set', notAfter: notAName, before: accessorHead})
]

const names = [
  // A constructor looks like any other function, where it is declared and where it is called.
  word('function type-name', {after: newType, before: /\(|<[\w *,.<>?]{1,80}> *\(/}),
  word('function definition', {after: functionName, before: '('}),
  call,
  word('function', {before: /<[\w *,.<>?]{1,80}> *\(/}),
  definedType,
  constant,
  receiverType,
  capitalized,
  word('function', {before: '{'}),
  word('function', {before: /<[\w *,.<>?]{1,80}> *\{/}),
  word('function', {oneOf: 'and downTo or shl shr step to until ushr xor', after: operand}),
  token('function', backticked, {before: '('}),
  token(null, backticked, {sets: operand}),
  word('parameter', {after: [listItem, modified, lineStart], before: /:(?!:)/}),
  memberName
]

const rules: Rules = [
  nestedComments,
  hashbang,
  strings,
  quoted("'", {type: 'char', escapes: escaped}),
  strictNumber,
  hardKeywords,
  labels,
  softKeywords,
  names,
  token('annotation builtin', pattern`@(?:[a-z]+:)?${annotationName}?`),
  token('operator accessor', '::', {sets: member}),
  token('operator', /\.\.<?/),
  token('operator null', /\?:?/),
  token('operator separator', ':'),
  operatorKinds,
  token('operator generic-bracket', /<(?=[*A-Z]|in |out |reified )|>(?<! >)/),
  operator,
  token('punctuation', /[(,]/, {sets: listItem}),
  token('punctuation', /[{}[;]/),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]

export default defineLanguage({
  name: 'kotlin',
  aliases: ['kt', 'kts'],
  files: ['*.kt', '*.kts'],
  shebangs: ['kotlin'],
  newline: lineStart,
  rules
})
