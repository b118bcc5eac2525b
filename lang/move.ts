import {defineLanguage, quoted, token, word, words} from '../src/grammar/index.ts'
import {comments, number, operator, punctuation} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {reserved} from './parts/reserved.ts'
import {attribute, pathNames} from './parts/rust-like.ts'

/** These are keywords at the head of a declaration or a condition, and names elsewhere. */
const contextual = `aborts_if address apply assert assume axiom decreases emits ensures entry exists forall has include
  inline macro modifies phantom pragma requires schema script`

export default defineLanguage({
  name: 'move',
  files: ['*.move'],
  rules: [
    comments,
    attribute,
    quoted('"', {prefix: /[bx]?/, multiline: true}),
    number,
    token('constant', /@\w+/),
    token('label symbol', /'\w+/),
    token('variable', /\$\w+/),
    reserved(
      'fun',
      'enum struct',
      `abort acquires as break const continue copy else for friend if in invariant let loop match module move mut native
      public return spec use while`
    ),
    word('keyword', {oneOf: contextual, notAfter: member, before: /\w|!\w|\{|(?<= )[(!]/}),
    word('keyword', {
      oneOf: 'drop key package store',
      before: /(?<=(?:\bhas [a-z, ]{0,20}|[A-Z]\w{0,30}: |\+ |public\()[a-z]+\s*)(?:[),+;>{]|$)/
    }),
    words(
      {
        'keyword type': 'address bool i8 i16 i32 i64 i128 i256 signer u8 u16 u32 u64 u128 u256 vector'
      },
      {notAfter: member, before: /(?![(:])/}
    ),
    word('keyword self', {oneOf: 'Self'}),
    pathNames,
    operator,
    punctuation
  ]
})
