import {type Context, defineLanguage, neutral, quoted, token, word} from '../src/grammar/index.ts'
import {comments} from './parts/c-family.ts'
import {functionName, typeName} from './parts/context.ts'
import {declaredFunction} from './parts/names.ts'

// No word is reserved, so what a word is follows from where it stands.

/** After a field's type. */
const fieldName: Context = Symbol()

/** After `package`. */
const packageName: Context = Symbol()

/** After `=` or `:`. */
const value: Context = Symbol()

/** After `[` or `option`, and within the option's name. */
const optionName: Context = Symbol()

const scalars =
  'bool bytes double fixed32 fixed64 float int32 int64 sfixed32 sfixed64 sint32 sint64 string uint32 uint64'

/** A keyword never stands where a name does, before `=` or `:`. */
const keyword = {notAfter: [fieldName, value, optionName], before: /(?![:=])/}

export default defineLanguage({
  name: 'protobuf',
  aliases: ['proto', 'protocol-buffer', 'protocol-buffers'],
  files: ['*.proto'],
  word: /[A-Z_a-z][\w.]*/,
  rules: [
    comments,
    quoted('"'),
    quoted("'"),
    token('number', /0x\w*|(?:\d+\.?|\.\d)\d*(?:e[+-]?)?\w*/i),
    word('class-name', {after: typeName}),
    declaredFunction,
    word('module-name', {after: packageName}),
    word('boolean', {oneOf: 'false true', notAfter: fieldName}),
    word('number', {oneOf: 'inf nan', after: value}),
    word('keyword', {oneOf: 'edition syntax', after: neutral, before: /= *["']/}),
    word('keyword', {oneOf: 'enum extend group message service', ...keyword, sets: typeName}),
    word('keyword', {oneOf: 'oneof', ...keyword, sets: fieldName}),
    word('keyword', {oneOf: 'package', ...keyword, sets: packageName}),
    word('keyword', {oneOf: 'rpc', ...keyword, sets: functionName}),
    word('keyword', {oneOf: 'option', ...keyword, sets: optionName}),
    word('keyword', {
      oneOf: 'export extensions import local max optional public repeated required reserved returns stream to weak',
      ...keyword
    }),
    word('builtin', {oneOf: scalars, ...keyword, sets: fieldName}),
    word('class-name', {oneOf: 'map', before: '<'}),
    word('annotation property', {after: optionName, sets: optionName}),
    word('property', {before: ':'}),
    word('class-name', {notAfter: [fieldName, value], before: /[)>A-Z_a-z]/, sets: fieldName}),
    word('enum-member', {notAfter: fieldName, before: '='}),
    word('enum-member', {after: value}),
    token('punctuation', /[(),.]/, {after: optionName, sets: optionName}),
    token('punctuation', /\[|,(?= *\(?[\w.)]+ *=)/, {sets: optionName}),
    token('operator', /[-+=]/, {sets: value}),
    token('punctuation', ':', {sets: value}),
    token('punctuation', '>', {sets: fieldName}),
    token('punctuation', /[(),.;<\]{}]/)
  ]
})
