import {defineLanguage, lineComment, token, word, words} from '../src/grammar/index.ts'
import {comments, doubleQuoted, number, operator, punctuation, singleQuoted} from './parts/c-family.ts'
import {typeName} from './parts/context.ts'
import {call, capitalizedType, declaredType, upperCaseConstant} from './parts/names.ts'

export default defineLanguage({
  name: 'thrift',
  files: ['*.thrift'],
  rules: [
    comments,
    lineComment('#'),
    doubleQuoted,
    singleQuoted,
    number,
    // The rest of the line names a target language and a package in it.
    token(['keyword', null, 'namespace'], /(namespace)(\s+[\w.*]+\s+)([\w.]+)/),
    word('keyword declaration', {oneOf: 'enum exception service struct union', sets: typeName}),
    words({
      keyword: 'const cpp_include cpp_type extends include namespace oneway optional required throws typedef',
      builtin: 'binary bool byte double i8 i16 i32 i64 list map set string uuid void',
      boolean: 'false true'
    }),
    declaredType,
    call,
    upperCaseConstant,
    capitalizedType,
    operator,
    punctuation
  ]
})
