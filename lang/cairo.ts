import {defineLanguage, quoted, region, token, word, words} from '../src/grammar/index.ts'
import {number, operator, punctuation, slashComment} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {reserved} from './parts/reserved.ts'
import {attribute, pathNames} from './parts/rust-like.ts'

/** Cairo Zero has the same file ending. Its own words are ordinary names in Cairo, so they count only at a line's head. */
const zero = [
  token('comment', /#.*/),
  region(null, {open: '%{', close: '%}', marks: 'punctuation', embed: 'python'}),
  token('directive keyword', /^%[a-z]+/),
  token('decorator function', /^@\w+/),
  word('keyword', {oneOf: 'assert call from jmp local namespace tempvar with with_attr', before: /(?<=^\s*\w+ )[\w[]/}),
  word('keyword', {oneOf: 'alloc_locals end ret', before: /(?<=^\s*\w+);?$/}),
  word('keyword', {oneOf: 'import', before: /[\w(]/, notAfter: member})
]

export default defineLanguage({
  name: 'cairo',
  aliases: ['cairo-zero'],
  files: ['*.cairo'],
  rules: [
    slashComment,
    attribute,
    zero,
    quoted('"', {multiline: true}),
    quoted("'"),
    number,
    reserved(
      'fn func',
      'enum impl struct trait type',
      `as break const continue crate else extern for if implicits in let loop macro match mod mut nopanic of pub ref
      return use while`
    ),
    words(
      {
        'keyword type': 'bool bytes31 felt felt252 i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 u256 usize',
        'keyword self': 'Self self super'
      },
      {notAfter: member}
    ),
    pathNames,
    token('operator', '@'),
    operator,
    punctuation
  ]
})
