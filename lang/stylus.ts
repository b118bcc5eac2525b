import {
  defineLanguage,
  interpolation,
  neutral,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {comments} from './parts/c-family.ts'
import {name, selector, strings, terms, unit, url} from './parts/stylesheet.ts'

const keywords = 'else for if return unless'

const braces: Rule = region(null, {open: '{', close: '}', marks: 'punctuation', rules: () => expression})
const interpolated = interpolation(/\{(?=[^\s:;{}][^:;{}]*\})/, '}', () => expression)
const variable = token('variable', pattern`[$@]${name}`)

const literals = {'keyword null': 'null', boolean: 'false true'}
const constants = words(literals)

const expression: Rules = [
  unit,
  comments,
  strings,
  url(strings),
  variable,
  region(null, {open: '(', close: ')', marks: 'punctuation', rules: () => expression}),
  constants,
  words({
    keyword: `${keywords} in`,
    'keyword magic': 'arguments',
    'operator word-operator': 'and defined is isnt not or'
  }),
  token('operator', /is a\b|[!<=>?:+*%-]=|\.{2,3}|&&|\|\||[%?~]|!(?!\s*important)/),
  terms
]

/** A statement ends with its line, unless that ends in a comma or a backslash. */
const statement = [
  token('punctuation', /[,\\](?=\s*$)/, {joins: true}),
  interpolated,
  token('punctuation', /[;{}]/, {leave: true}),
  expression
]
const rest = (rules?: Rules): State => ({line: true, rules: [rules, statement]})
const enter = rest()

const mediaFeature = token(['punctuation', 'property'], /(\(\s*)([-\w]+)(?=\s*:)/)

const parameters = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation',
  rules: [constants, word('parameter', {shape: /[a-z][-\w]*/i, after: neutral, before: /[,)=]|\.{3}/}), expression]
})

/** A slash refers to the root, unless it opens a comment. */
const selectorPieces = [...selector, token('selector', '/')]
const selectors: State = {
  line: true,
  rules: [comments, strings, interpolated, token('punctuation', /[;{}]/, {leave: true}), selectorPieces]
}

/** Nothing but its name tells `a b`, a selector, from `color red`. */
const elements = `a abbr address article aside audio b blockquote body button canvas caption code dd details dialog div
  dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html i iframe img input label legend li
  main menu nav ol option p path pre section select small span strong summary svg table tbody td textarea tfoot th
  thead tr ul video`

export default defineLanguage({
  name: 'stylus',
  aliases: ['styl'],
  files: ['*.styl'],
  word: name,
  rules: [
    comments,
    token('variable', pattern`\$?${name}`, {before: /[?:+*-]?=/, enter: rest(braces)}),
    token('rule atrule', /@extends?\b/, {enter: selectors}),
    token('rule atrule', /@[-\w]+/, {enter: rest(mediaFeature)}),
    word('keyword', {oneOf: keywords, enter}),
    words(literals, {enter}),
    // A mixin is defined at the margin, and called inside a block.
    token('function', pattern`^${name}(?=\()`, {enter: rest(parameters)}),
    token('function', pattern`\+?${name}(?=\()`, {enter}),
    word('selector', {oneOf: elements, before: /(?!:\s)/, enter: selectors}),
    // The usual declaration is settled without a regex.
    word('property', {shape: /[-a-z][-\w]*/, before: /: |[\w$]/, enter}),
    token('property', /\*?[-a-z][-\w]*(?=\s*:(?!:|hover|focus|not\(|nth-|before|after)|\s+[^\s,>{~&/]|\{\S)/i, {enter}),
    token('property', /(?:[-\w]*\{[-\w$]+\}){1,3}[-\w]*(?=:\s|\s+[\w$"'#-])/, {enter}),
    token(null, /(?=[("']|\d+[a-z]|\$[-\w]+\s+[-+*/])/, {enter}),
    token('punctuation', /[;{}]/),
    selectorPieces.map((piece) => ({...piece, enter: selectors}))
  ]
})
