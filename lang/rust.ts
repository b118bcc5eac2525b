import {
  type Context,
  defineLanguage,
  identifier,
  neutral,
  operand,
  pattern,
  quoted,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {nestedComment, operator, punctuation, slashComment} from './parts/c-family.ts'
import {operatorKinds} from './parts/c-operators.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {call} from './parts/names.ts'

/** After `mod` or `crate`. */
const moduleName: Context = Symbol()

/** After a type's name, where `<` and `>` are brackets. */
const typeEnd: Context = Symbol()

/** After `const` or `static`. */
const constantName: Context = Symbol()

/** After `::`. */
const path: Context = Symbol()

const name = pattern`(?:r#)?${identifier()}`
const rawName = pattern`r#${identifier()}`

/** `r#type` is a name and no keyword. */
const rawNames = [
  token('function definition', rawName, {after: functionName}),
  token('class-name', rawName, {after: typeName}),
  token('macro property', rawName, {before: /(?<! )!(?!=)/}),
  token('function', rawName, {before: /\(|::</}),
  token('namespace', rawName, {before: '::'}),
  token('namespace definition', rawName, {after: moduleName}),
  token(null, rawName, {sets: operand})
]

const comments = [slashComment, nestedComment]

const character = /[^'\\]|\\(?:u\{\w*\}|x\w\w|.)/u

/** `{name:>8.2}`, as the formatting macros read it. A doubled brace is text. */
const placeholders = [token(null, '{{'), token('placeholder', /\{\w*(?::[-\w#$*+.<>?^]*)?}/)]

const literals = [
  ['r', /[bc]r/].map((prefix) =>
    region('string', {open: pattern`${prefix}(?:(#{0,200})")`, takes: ['text'], close: (hashes) => `"${hashes}`})
  ),
  quoted('"', {multiline: true, rules: placeholders}),
  quoted('"', {prefix: /[bc]/, multiline: true}),
  ["'", "b'"].map((open) => token('char', pattern`${open}${character}'`))
]

const numbers = [
  // `pair.0.1` is two indexes, not a fraction.
  token('number', /\d+/, {after: member}),
  token([null, 'unit'], /(\d[\d_]*(?:\.\d+)?)([fiu](?:\d+|size))\b/, {within: 'number', sets: operand}),
  // A point that begins a range or a method's name is no part of the number.
  token('number', /0[box]\w*|\d[\d_]*(?:\.(?![.A-Z_a-z])[\d_]*)?(?:[Ee][+-]?)?\w*/)
]

const attribute = region('attribute attr-name', {
  open: /#!? *\[/,
  close: ']',
  nests: '[',
  leaves: neutral,
  rules: [
    comments,
    literals,
    numbers,
    word('keyword', {oneOf: 'unsafe'}),
    word('type-name', {shape: /[A-Z]\w*/}),
    token('operator assignment', '=')
  ]
})

const reserved = {
  keyword: 'as become box in macro typeof unsafe use where',
  'keyword control-flow': 'await break continue do else for if loop match return try while yield',
  'keyword declaration': 'extern let',
  'keyword modifier': 'abstract async dyn final move mut override priv pub ref unsized virtual',
  'keyword self': 'self super',
  boolean: 'false true'
}

const primitives = 'bool char f16 f32 f64 f128 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize'

const keywords = [
  word('keyword declaration', {oneOf: 'fn', sets: functionName}),
  word('keyword', {oneOf: 'enum struct trait type', sets: typeName}),
  words({keyword: 'crate', 'keyword declaration': 'mod'}, {sets: moduleName}),
  words({keyword: 'impl', 'keyword self': 'Self'}, {sets: typeEnd}),
  word('keyword control-flow', {oneOf: 'for', before: '<', sets: typeEnd}),
  words({'keyword declaration': 'const', 'keyword modifier': 'static'}, {sets: constantName}),
  words(reserved),
  word('function definition', {after: functionName, sets: typeEnd}),
  word('class-name', {after: typeName, sets: typeEnd}),
  word('keyword type', {oneOf: primitives, notAfter: member, before: /[^(:]|::|$/, sets: typeEnd}),
  word('keyword declaration', {oneOf: 'union', before: /\w+ *[<{]/, sets: typeName}),
  word('keyword', {oneOf: 'auto default raw safe', before: /(?:const|fn|impl|mut|static|trait|type|unsafe)\b/}),
  word('keyword', {oneOf: 'gen', before: /move\b/})
]

const names = [
  token('macro property', 'macro_rules!', {sets: functionName}),
  word('macro property', {before: /(?<! )!(?!=)/}),
  token('macro property', /!(?<=\w!)(?!=)/, {after: operand, sets: neutral}),
  word('constant', {after: constantName, shape: /[A-Z]\d?/, before: /:(?!:)/}),
  // One capital alone, or `T1`, is a type parameter.
  word('constant', {shape: /[A-Z][A-Z_][A-Z\d_]*/}),
  word('constant', {shape: /[A-Z]\d\d[A-Z\d_]*/}),
  word('class-name', {oneOf: 'Err Ok Some'}),
  word('class-name enum-member', {shape: /[A-Z]\w*/, before: '('}),
  word('class-name', {shape: /[A-Z]\w*/, sets: typeEnd}),
  call,
  word('function', {before: '::<'}),
  word('namespace', {before: '::'}),
  word('namespace definition', {after: moduleName}),
  word('module-name', {after: path, before: ';'}),
  word('member', {after: member})
]

const marks = [
  token('punctuation range', /\.\.[.=]?/),
  token('punctuation accessor', '.', {sets: member}),
  token('punctuation accessor', '::', {sets: path}),
  token('punctuation separator', ':'),
  token('punctuation arrow', '->'),
  token('operator arrow', '=>'),
  token('operator', '@'),
  operatorKinds,
  token('operator logical', /[|^]/),
  token('operator generic-bracket', /<|>+/, {after: [typeEnd, path], sets: typeEnd}),
  token('operator generic-bracket', /(?<=[)\]])>+(?![\w=>])/, {after: operand}),
  operator,
  punctuation
]

export default defineLanguage({
  name: 'rust',
  aliases: ['rs'],
  files: ['*.rs'],
  shebangs: ['rust-script'],
  rules: [
    comments,
    attribute,
    token('hashbang comment', /^#!.*/),
    literals,
    // A lifetime or a label: tried after a character, which starts alike.
    token(['quote', null], pattern`(')(${name})`, {within: 'lifetime symbol', sets: typeEnd}),
    token(['prefix', null], pattern`(\$)(${name})`, {within: 'variable', sets: operand}),
    numbers,
    rawNames,
    keywords,
    names,
    marks
  ]
})
