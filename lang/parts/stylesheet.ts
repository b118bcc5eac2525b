/** The parts of CSS. Those that hold other rules are functions, so that a dialect can put its own inside. */
import {
  backslash,
  type Context,
  neutral,
  pattern,
  quoted,
  type Rule,
  type Rules,
  region,
  type State,
  type TokenType,
  token,
  word
} from '../../src/grammar/index.ts'
import {call} from './names.ts'

/** After a piece of a selector, where a colon starts a pseudo-class. */
export const inSelector: Context = Symbol()

/** Between a number and its unit. */
const inDimension: Context = Symbol()

/** The `word` of a style sheet. */
export const name = /[-\w\x80-\uffff]+/

const escapedName = /(?:[-\w\x80-\uffff]|\\.)+/

/** With a star, Tailwind names all that begin so. */
const customProperty = pattern`--(?:${escapedName}(?:\*(?=:))?|\*)`

/** Strings, with the rules that a dialect has inside them. */
export function stringsWith(rules?: Rules, quotes = ['"', "'"]): Rules {
  return quotes.map((quote) => quoted(quote, {escapes: [token(null, /\\[\da-f]{1,6}/i), backslash], rules}))
}

export const strings = stringsWith()

/** Without quotes, an address runs to the parenthesis, whatever marks it holds. */
export function url(inside: Rules): Rule {
  return region('url', {
    open: /(url(?:-prefix)?)(\()/i,
    openAs: ['function', 'punctuation'],
    close: ')',
    marks: 'punctuation',
    rules: [inside, token(null, /(?:[^\s)\\]|\\.)+/)]
  })
}

/** It must come before any other rule that could take a name or a percent sign. */
export const unit = ['px', /(?<=\d)(?:[-\w]+%?|%)/].map((match) => token('number unit', match, {after: inDimension}))

/** A number without its unit, a hexadecimal colour or a range of code points. */
const numbers = [
  token('number', /[-+]?\.?\d+(?:\.\d+)?(?:e[-+]?\d+)?/i, {sets: inDimension}),
  token('number hexcode', /#[\da-f]{3,8}(?![-\w])|u\+[-\w?]+/i)
]

/** What a value is made of, besides comments, strings and addresses. Its keywords are the only plain text. */
export const terms: Rules = [
  token('variable argument', customProperty),
  numbers,
  token('important', /!\s*important/i),
  call,
  token('operator', /[*+/<=>]|-(?![-\w])/),
  token('punctuation', /[(),:[\]]/),
  token(null, /\\.|#[-\w]+/)
]

export const boundary = token('punctuation', /[;{}]/)

/** The brace of a dialect's interpolation opens no block. */
const block = /(?:(?<=[#@])\{[^;{}]*\}[^;{}"'/]*){0,3}(?<![#@])\{/

/** A block or an attribute selector comes before the end of the statement, or a list goes on in the next line. */
const restOfSelector = pattern`[-a-z][^;{}"'/]*(?:${block}|\[[-\w]+\W?=)|(?<!-\w+:)[-a-z:]+,$`

/** For a statement that does not end in its line, where nothing else tells `a:hover` from `color:red`. */
const commonPseudo = /(?:active|after|before|checked|focus|has|hover|is|link|not|nth|visited|\w+-child)\b[^;{}"']*$/

/** The star is a hack for old browsers. */
const property = pattern`\*?${escapedName}(?=\s*:(?!:|${restOfSelector}|${commonPseudo}))`

/** A property and its value, which lasts until the `boundary` unless the state says otherwise. */
export function declaration(value: State): Rules {
  const enter = {...value, rules: [value.rules, {...boundary, leave: true}]}
  return [
    token('variable', customProperty, {before: ':', enter}),
    // No selector has a blank after a colon, so a stray word spoils nothing after it.
    token('property', name, {before: ': ', enter}),
    token('property', property, {notAfter: inSelector, enter})
  ]
}

/** An at-rule up to its block or semicolon. */
export function atRule(prelude: Rules): Rule {
  return region('atrule', {
    open: /@[-\w]+/,
    openAs: 'rule keyword',
    close: /(?=[;{}])/,
    rules: [
      word('keyword', {oneOf: 'and not only or'}),
      word('value-keyword', {oneOf: 'all print screen'}),
      word('property', {before: ':'}),
      prelude
    ]
  })
}

/** Tailwind's `@apply` lists classes, whose colons, slashes and digits mean nothing to CSS. */
export function applyRule(inside: Rules): Rule {
  return region('atrule', {
    open: /@apply(?![-\w])/,
    openAs: 'rule keyword',
    close: /(?=[;{}])/,
    rules: [inside, token('important', '!important'), token('class-selector', /(?:\[[^\s[\]]*]|[^\s;{}])+/)]
  })
}

/** No selector begins with a call, so this is a value that is shown by itself. */
export function bareValue(value: Rules): Rule {
  const enter = {line: true, rules: [value, {...boundary, leave: true}]}
  return token(null, /^(?=[a-z][-\w.]*\()/, {after: neutral, enter})
}

const piece = (type: TokenType, match: RegExp) => token(type, match, {sets: inSelector})

/** Whatever else starts a statement. An escape is taken for part of a class, where nearly all of them stand. */
export const selector: Rule[] = [
  piece('selector class-selector', /\.[-\w\x80-\uffff]*|&[-\w]+|\\.[-\w]*/),
  piece('selector id-selector', /#[-\w\x80-\uffff]*/),
  piece('selector pseudo-element', /::[-\w]*/),
  piece('selector pseudo-class', /:[-\w]*/),
  piece('selector combinator', /[+=>^|~$]/),
  token(['selector bracket', 'selector attribute'], /(\[)([-\w]*)/, {sets: inSelector}),
  piece('selector bracket', /[()\]]/),
  piece('selector unit', /\d[\d.]*%/),
  piece('selector', /[-\w\x80-\uffff]+|[^\s,;{}"'/\\]/),
  piece('punctuation', /,/)
]
