import {
  type Context,
  identifier,
  interpolation,
  type Pattern,
  pattern,
  type Rules,
  region,
  token,
  word
} from '../../src/grammar/index.ts'
import {nestedComment, slashComment} from './c-family.ts'

export const name = identifier('$', '$')

/** A name inside a string, where a dollar begins the next one. */
export const bareName = identifier()

export const lowerCased = pattern`(?=[a-z])${name}`
export const upperCased = pattern`[$_]{0,3}(?=[A-Z])${name}`

/** A backslash takes the next character, but never joins lines. */
export const escaped = token(null, /\\./)

export const javadoc = {open: /\/\*\*(?!\/)/, close: '*/', embed: 'javadoc'}

export const nestedComments = [slashComment, region('doc-comment comment', {...javadoc, nests: '/*'}), nestedComment]

/** `@Test`. A qualified name goes on as far as its type: what follows that is a member. */
export const annotationName = pattern`(?:[a-z]\w*\.)*${name}(?:\.[A-Z]\w*)*`

/** Where a qualified name begins, and after each of its dots. */
export const path: Context = Symbol()

/** After a package's name in a path. */
export const segment: Context = Symbol()

export const packagePath = [
  word('namespace', {after: path, shape: /[a-z]\w*/, sets: segment}),
  word('namespace', {after: path, shape: lowerCased, sets: segment}),
  token('punctuation', '.', {after: segment, sets: path})
]

export const capitalized = word('class-name', {shape: upperCased})

/** `MAX_SIZE`. One capital alone, or `T1`, is a type parameter. */
export const constantShape = /[A-Z](?:[A-Z_]|\d\d)[A-Z\d_]*/

export const constant = word('constant', {shape: constantShape})

/** After `break` or `continue`. */
export const jump: Context = Symbol()

/** A label that begins its line and stands before `statement`, and the label of a jump. */
export function labels(statement: RegExp, notAfter?: Context): Rules {
  return [
    word('label symbol', {notAfter, before: pattern`:(?<=^\s*\w+:) *${statement}`}),
    word('label symbol', {after: jump})
  ]
}

/** Angle brackets are told from comparisons by holding nothing but types, as far as the next one. */
export function typeArguments(code: Rules, options?: {notAfter: Context; leaves: Context}): Rules {
  const open = /<(?=>|[$?A-Z_a-z](?:[\w $,.?[\]]|& )*(?:>|<[\w$?]))/
  const rules = [token('operator', '?'), code]
  return region(null, {open, close: '>', marks: 'punctuation', line: true, rules, ...options})
}

/** `${code}` and `$name` in a string. */
export function templates(code: Rules, dollar: Pattern = '$', variable = bareName): Rules {
  return [
    interpolation(pattern`${dollar}\{`, '}', code, {nests: '{'}),
    interpolation(pattern`${dollar}(?=${variable})`, variable, undefined, {
      closeAs: null,
      escapes: token('keyword', /this\b/, {leave: true})
    })
  ]
}
