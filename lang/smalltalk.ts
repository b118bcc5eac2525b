import {defineLanguage, neutral, operand, quoted, type Rules, region, token, word, words} from '../src/grammar/index.ts'

const literals = [
  // Most comments and strings end on their line, and need no state.
  token('comment', /"[^"]*"/),
  token('string', /'[^']*'(?!')/),
  region('comment', {open: '"', close: '"'}),
  quoted("'", {doubled: true, multiline: true}),
  token('char', /\$./u),
  quoted("'", {type: 'symbol', prefix: '#', doubled: true}),
  token('symbol', /#(?:\w[\w:]*|[-+*/\\<=>~@%&|?,]+)/),
  token('number', /\d+r-?[\dA-Z]+(?:\.[\dA-Z]+)?|\d+(?:\.\d+)?(?:[deq]-?\d+|s\d*)?/)
]

const rules: Rules = [
  literals,
  words({keyword: 'nil self super thisContext', boolean: 'false true'}, {before: /(?!:)/, sets: operand}),
  word('keyword', {oneOf: 'new', after: operand, sets: operand}),
  word('method', {before: /:(?!=)/}),
  token('operator', ':='),
  token('variable', /:[A-Za-z_](?<!\w..)\w*/),
  // Two bars with only names between them declare temporaries.
  token(['punctuation', 'variable', 'punctuation'], /(\|)([\w\s]+)(\|)/, {notAfter: operand}),
  token('operator', /[-+*/\\<=>~@%&|?,!^]/),
  token('punctuation', /[#(.:;[{]/),
  token('punctuation', /[)\]}]/, {sets: operand})
]

export default defineLanguage({name: 'smalltalk', aliases: ['squeak', 'st'], files: ['*.st'], newline: neutral, rules})
