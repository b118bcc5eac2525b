import {defineLanguage, neutral, operand, token, word} from '../src/grammar/index.ts'

export default defineLanguage({
  name: 'csp',
  word: /[^\s;,']+/,
  newline: neutral,
  rules: [
    token('number', /'(?:nonce|sha256|sha384|sha512)-[^\s']*'/i),
    token('keyword', /'[\w-]+'/),
    word('important', {oneOf: '*'}),
    word('url', {shape: /[\w*:/-]*[./][^\s;,']*|[\w+-]+:\d*/, after: operand}),
    word('tag', {shape: /Content-Security-Policy[\w-]*:/i, sets: neutral}),
    word('directive property', {shape: /[a-z][a-z-]*/i, after: neutral}),
    word('url', {shape: /[\w*:/-]*[./][^\s;,']*/}),
    token('punctuation', /[;,]/)
  ]
})
