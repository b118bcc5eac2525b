import {
  type Context,
  defineLanguage,
  lineComment,
  quoted,
  region,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {functionName} from './parts/context.ts'
import {call} from './parts/names.ts'
import {readRawEnd} from './readers/r.ts'

const rawString = region('string', {
  open: /[Rr](["'])(-*)([([{])/,
  reads: readRawEnd,
  takes: ['text'],
  close: (end) => end
})

const reserved = words({
  'keyword control-flow': 'break else for if in next repeat while',
  'keyword null': 'NA NA_character_ NA_complex_ NA_integer_ NA_real_ NULL',
  boolean: 'FALSE TRUE',
  number: 'Inf NaN'
})

/** After an opening bracket or a comma. */
const argument: Context = Symbol()

/** In a function's list of parameters, as far as the first default. */
const parameter: Context = Symbol()

const roxygen = region('comment', {open: "#'", line: true, rules: token('annotation', /@(?<!\S@)\w+|\\[a-z]+/)})

const signature = [
  word('keyword', {oneOf: 'function', sets: functionName}),
  token('keyword declaration', '\\', {before: '(', sets: functionName}),
  token('punctuation', '(', {after: functionName, sets: parameter}),
  token('punctuation separator', ',', {after: parameter, sets: unchanged})
]

const definesFunction = /(?:<<?-|=) *(?:function\b|\\\()/

const names = [
  word('function predefined', {oneOf: 'library require return stop switch', before: '('}),
  call,
  word('function argument', {after: [argument, parameter], before: /= *(?:function\b|\\\()/}),
  word('parameter', {after: parameter, sets: unchanged}),
  word('argument', {after: argument, before: /=[^=]|=$/}),
  word('function definition', {before: definesFunction}),
  word('namespace', {before: '::'})
]

export default defineLanguage({
  name: 'r',
  aliases: ['rscript', 'splus'],
  files: ['*.r', '*.R', '.Rprofile'],
  shebangs: ['Rscript'],
  // A point is a letter: `is.na`, `.hidden`, `...` and `..1` are all names.
  word: /[\p{L}._][\p{L}\p{M}\p{N}._]*/u,
  rules: [
    roxygen,
    lineComment('#'),
    rawString,
    token('string', /"[^"\\]*"/),
    quoted('"', {multiline: true}),
    quoted("'", {multiline: true}),
    region(null, {open: '`', close: '`', escapes: token(null, /\\./)}),
    token('number', /0x[\da-f.]*(?:p[+-]?\d+)?[il]?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[il]?/i),
    reserved,
    signature,
    names,
    token('operator', /%[^%]*%/),
    token('operator', /[-!$&*+/:<=>?@^|~]+/),
    token('punctuation separator', ',', {sets: argument}),
    token('punctuation', /[([]/, {sets: argument}),
    token('punctuation', /[);\]{}]/)
  ]
})
