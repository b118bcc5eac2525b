import {type Pattern, pattern, quoted, type Rules, region, token} from '../../src/grammar/index.ts'

/** A backslash at the end of a line joins it to the next, before anything else is read. Blanks may follow it. */
export const splice = token(null, /\\[\t ]*$/, {joins: true})

/** A splice may stand between the star and the slash that close a comment. */
const splicedClose = token(null, /\*\\$/, {
  enter: {rules: [token(null, '/', {leave: 2}), token(null, /(?=.)|^$/, {leave: true})]}
})

export const splicedComments = [
  region('comment', {open: '//', line: true, rules: splice}),
  region('comment', {open: '/*', close: '*/', rules: splicedClose})
]

/** Of two backslashes at the end of a line, the second is a splice. */
export const escapes = [
  token(null, /\\[^\s\\0-7Uux]/),
  token(null, /\\[0-7][0-7]?[0-7]?|\\x[\dA-Fa-f]+/),
  splice,
  token(null, /\\(?:u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|(?!\\$).)/)
]

/** A conversion of `printf`, or Objective-C's `%@`. The flag that is a blank is left out, since prose has `5% off`. */
export const conversion = token(
  'placeholder',
  /%%|%(?:\d+\$)?[-+#0']{0,5}(?:\d+|\*)?(?:\.(?:\d+|\*)?)?(?:hh|ll|[Lhjltz])?[@AEFGXac-ginopsux]/
)

const encoding = /(?:u8|[LUu])?/

/** Strings and characters with their encoding prefixes. A `suffix` after the closing quote belongs to the literal. */
export function quotedLiterals(suffix: Pattern = ''): Rules {
  return [
    quoted('"', {prefix: encoding, close: suffix ? pattern`"${suffix}?` : '"', escapes, rules: conversion}),
    quoted("'", {type: 'char', prefix: encoding, close: suffix ? pattern`'${suffix}?` : "'", escapes})
  ]
}

/** `R"tag(…)tag"`, in which neither escapes nor splices count. */
export function rawString(suffix: Pattern = ''): Rules {
  return region('string', {
    open: pattern`${encoding}R"([^\s()\\]{0,16})\(`,
    takes: ['text'],
    close: (delimiter) => pattern`\)${delimiter}"${suffix}?`
  })
}

/** Any base, with `'` between digits and any suffix. It stops at the dots of a range, as in `case 1...5`. */
export const number = [token('number', /0x(?:p[+-]|'?\w|\.(?!\.))*|\.?\d+(?:e[+-]|'?\w|\.(?!\.))*/i)]
