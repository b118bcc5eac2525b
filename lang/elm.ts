import {defineLanguage, quoted, region, unchanged, word, words} from '../src/grammar/index.ts'
import {braceComment, character, dashComment, lineStart, marks, number, primedName, roles} from './parts/haskell.ts'

const builtin = `abs acos always asin atan atan2 ceiling clamp compare cos degrees floor identity isInfinite isNaN
  logBase max min modBy negate never not pi radians remainderBy round sin sqrt tan toFloat truncate turns xor`

export default defineLanguage({
  name: 'elm',
  files: ['*.elm'],
  word: primedName,
  newline: lineStart,
  rules: [
    dashComment,
    braceComment,
    quoted('"""', {multiline: true}),
    quoted('"'),
    region(null, {open: '[glsl|', close: '|]', marks: 'punctuation', embed: 'glsl'}),
    character,
    number,
    roles(':', 'type', [
      words({keyword: 'as case else exposing if in let of port then where'}),
      word('builtin', {oneOf: builtin, before: /(?<!\.\w+ *)/}),
      word('keyword', {oneOf: 'alias', before: /(?<=type alias *)/, sets: unchanged}),
      word('keyword', {oneOf: 'effect infix', before: /(?:left|module|non|right)\b/})
    ]),
    marks
  ]
})
