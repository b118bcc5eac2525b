import {defineLanguage, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {nestedComment, number, operator, punctuation, slashComment} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {call, capitalizedType, upperCaseConstant} from './parts/names.ts'

const keywords = `alias asm assert attrdef bitstruct break case catch const continue default defer do else enum extern
  faultdef fn for foreach foreach_r if import inline interface macro module nextcase return static struct switch tlocal
  try typedef union var while`

const types = `any bool char double fault float float16 float128 ichar int int128 iptr isz long short typeid uint uint128
  ulong uptr ushort usz void`

export default defineLanguage({
  name: 'c3',
  files: ['*.c3', '*.c3i'],
  rules: [
    slashComment,
    nestedComment,
    region('doc-comment comment', {open: '<*', close: '*>'}),
    quoted('"'),
    quoted("'", {type: 'char'}),
    region('string', {open: '`', close: '`'}),
    number,
    token('attribute attr-name', /@\w+/),
    // What the compiler evaluates: `$if`, `$sizeof`, `$Type`.
    token('directive keyword', /\$\$?\w+/),
    words(
      {keyword: keywords, 'keyword type': types, boolean: 'false true', 'constant null': 'null'},
      {notAfter: member}
    ),
    call,
    upperCaseConstant,
    capitalizedType,
    word('namespace', {before: '::'}),
    operator,
    punctuation
  ]
})
