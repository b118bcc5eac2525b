import {
  type Context,
  defineLanguage,
  lineComment,
  operand,
  pattern,
  quoted,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'

const lineStart: Context = Symbol()

/** After a site's address, which more may follow. */
const address: Context = Symbol()

const placeholder = token('variable', /\{(?:\$[^{}]+|[\w%<>?][^\s"{}]*)\}/)

/** A quote, like a `#`, counts only where a token begins. */
const tokenStart = /(?<!\S)/

/** Any module may add directives, so a directive is known by its place: first on a line. */
export default defineLanguage({
  name: 'caddyfile',
  aliases: ['caddy'],
  files: ['Caddyfile', '*.caddyfile'],
  word: /[^\s"`{}][^\s{}]*/,
  begin: lineStart,
  newline: lineStart,
  rules: [
    lineComment(pattern`${tokenStart}#`),
    quoted('"', {prefix: tokenStart, multiline: true, escapes: token(null, /\\./), rules: placeholder}),
    quoted('`', {prefix: tokenStart, multiline: true, escapes: [], rules: placeholder}),
    region('string', {
      open: /<<([\w-]+)$/,
      close: (marker) => pattern`^\s*${marker}(?!\S)`,
      rules: placeholder
    }),
    token('punctuation', /\\$/, {joins: true, sets: operand}),
    placeholder,
    token('punctuation', /[{}]/),
    word('symbol', {shape: /@[^\s{}]+/}),
    word('function', {after: lineStart, shape: /&?\([^\s(){}]+\)/}),
    word('url', {after: [lineStart, address], shape: /(?:localhost|[\w*[-]*[.:])[^\s{}]*/, sets: address}),
    word('keyword', {after: lineStart, shape: /[a-z_]\w*/}),
    word('property', {after: lineStart, shape: /[-+>?]?[A-Za-z][\w-]*/}),
    words({boolean: 'false off on true', operator: '*'}),
    word('number', {shape: /\d[\d.]*(?:[kmgt]i?b|[mnu]s|xx|[dhms])?/i}),
    word('string', {shape: /\/[^\s{}]*/})
  ]
})
