/** What the languages that borrow Rust's look share. */
import {neutral, region, token, word} from '../../src/grammar/index.ts'
import {doubleQuoted} from './c-family.ts'
import {call, capitalizedType, declaredFunction, declaredType} from './names.ts'

export const attribute = region('attribute attr-name', {
  open: /#!?\[/,
  close: ']',
  nests: '[',
  leaves: neutral,
  rules: doubleQuoted
})

export const pathNames = [
  declaredFunction,
  declaredType,
  word('macro property', {before: /(?<! )!(?!=)/}),
  token('macro property', /!(?<=\w!)(?!=)/, {sets: neutral}),
  // One capital alone is a type parameter.
  word('constant', {shape: /[A-Z][A-Z_][A-Z\d_]*/}),
  capitalizedType,
  call,
  word('function', {before: /(?<! )(?:::)?<[\w ,:<>]{1,80}>\(/}),
  word('namespace', {before: '::'})
]
