import {
  type Context,
  lineComment,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../../src/grammar/index.ts'

import {primedName} from './ml.ts'

export {primedName}

export const dashComment = lineComment('--')
export const braceComment = region('comment', {open: '{-', close: '-}', nests: true})

const symbol = /[-!#$%&*+./<=>?@\\^|~:\u2190-\u2bff]/

/** Dashes that go on as an operator, such as `-->`, begin no comment. */
export const comments = [token('comment', pattern`--+(?!${symbol}).*`), braceComment]

export const character = token('char string', /'(?:[^'\\]|\\(?:\^.|u\{\w*\}|\w+|\W))'/u)

export const number = token('number', /0x\w+(?:\.\w+)?(?:p[+-]\d+)?|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d)?\w*/i)

/** A backslash at the end of a line opens a gap, and the next backslash closes it without escaping anything. */
const gap = region(null, {open: /\\\s*$/, close: /\\|(?=\S)/})
export const gappedString = quoted('"', {escapes: [gap, token(null, /\\(?:\s+\\|\^?.)/)]})

/** Most strings have no escape, and need no state. */
export const plainString = token('string', /"[^"\\]*"/)

/** A constructor, a type or a module. */
export const capitalized = word('constant', {shape: pattern`(?=[A-ZÀ-ÞΑ-ΩА-Я])${primedName}`})

export const marks = [
  token('punctuation', /[{}[\](),;]/),
  // A dot that touches a name on each side qualifies or selects.
  token('punctuation', /\.(?=\w)(?<=[\w')]\.)/),
  token('operator', pattern`${symbol}+`),
  token('operator', /`[\w.']+`/)
]

/** At the start of a line. A language that uses `roles` gives it as its `newline`. */
export const lineStart: Context = Symbol()

/** In a type, which goes on through names, brackets and arrows. */
const inType: Context = Symbol()

/** After `import` or `module`, up to the module's last name. */
const moduleName: Context = Symbol()

/** After a module's name in an expression, where its dot is next. */
const qualifier: Context = Symbol()

/**
 * What a name is, by where it stands. `hasType` is the mark between a name and its type,
 * `typeKeywords` are followed by a type, and `keywords` are all the others.
 */
export function roles(hasType: string, typeKeywords: string, keywords: Rules): Rules {
  const annotation = pattern`${hasType}(?!${symbol})`
  return [
    words({keyword: 'import module'}, {sets: moduleName}),
    words({keyword: typeKeywords}, {sets: inType}),
    keywords,
    {...capitalized, type: 'constant module-name', before: /\.\w/, after: [inType, moduleName], sets: unchanged},
    {...capitalized, type: 'constant module-name', before: /\.\w/, sets: qualifier},
    {...capitalized, type: 'constant module-name', after: moduleName},
    {...capitalized, type: 'constant type-name', after: inType, sets: unchanged},
    capitalized,
    word('definition', {after: lineStart, before: annotation}),
    word(null, {after: inType, sets: unchanged}),
    token('operator', annotation, {sets: inType}),
    token('operator arrow', pattern`[-=]>(?!${symbol})`, {after: [inType, lineStart], sets: inType}),
    token('punctuation', /[()[\],]/, {after: inType, sets: unchanged}),
    token('punctuation', /\.(?=\w)/, {after: [inType, moduleName], sets: unchanged}),
    token('punctuation', '.', {after: qualifier})
  ]
}

/** `import qualified A as B hiding (c)`: these words are names anywhere else. */
export const importWords = word('keyword', {
  oneOf: 'as hiding qualified',
  before: /(?<=^\s*import\b.{1,120})/,
  sets: moduleName
})

/** What the Preludes of Haskell and PureScript both have. */
export const prelude = `abs compare const div either flip fst gcd lcm map max maybe min mod negate not otherwise pure
  show snd traverse`
