import {
  defineLanguage,
  identifier,
  lineComment,
  neutral,
  pattern,
  quoted,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'
import {call} from './parts/names.ts'
import {closerOf} from './readers/delimited.ts'

const name = identifier('', '@')
const escapes = token(null, /\\\^?./)

const strings = [
  // Three quotes or more hold verbatim text, up to a line that begins with as many.
  region('string', {open: /(?:~[bBsS]?)?(?<!")("{3,})\s*$/, close: (quotes) => pattern`^\s*${quotes}`}),
  region('string', {
    open: /~([bBsS]?)([([{</|'"`#])/,
    given: (letter, open) => ({close: closerOf(open), escapes: /[BS]/.test(letter) ? [] : escapes})
  }),
  quoted('"', {multiline: true, escapes}),
  quoted("'", {type: 'symbol', escapes}),
  token('char', /\$(?:\\(?:[0-7]{1,3}|x\{\w*\}|x\w\w|\^?.)|.)?/u)
]

export default defineLanguage({
  name: 'erlang',
  aliases: ['erl'],
  files: ['*.erl', '*.hrl', '*.escript', '*.xrl', '*.yrl', '*.app.src', 'rebar.config', 'rebar.lock', 'Emakefile'],
  shebangs: ['escript'],
  word: name,
  rules: [
    hashbang,
    lineComment('%'),
    strings,
    token('number', /\d[\d_]*(?:#\w+(?:\.\w+(?:#e[+-]?\d+)?)?|\.\d[\d_]*(?:e[+-]?\d+)?)?/i),
    token('directive keyword', /^-[a-z]\w*/, {sets: neutral}),
    token('macro constant', pattern`\?\??${name}`),
    word('variable', {shape: pattern`(?=[A-Z_\xc0-\xde])${name}`}),
    words({
      keyword: 'after begin case catch cond else end fun if let maybe of receive try when',
      operator: 'and andalso band bnot bor bsl bsr bxor div not or orelse rem xor',
      boolean: 'false true'
    }),
    call,
    token('punctuation', /<<|>>|\|\|?/),
    token('operator', /[-+*/!]+>?|=[:/]=|=[=<>]?|<:?[-=]|[:?>]=|[<>]|::|&&/),
    token('punctuation', /[()[\]{},;:.#]/)
  ]
})
