import {defineLanguage, region, token, word, words} from '../src/grammar/index.ts'
import {
  character,
  comments,
  gappedString,
  importWords,
  lineStart,
  marks,
  number,
  plainString,
  prelude,
  primedName,
  roles
} from './parts/haskell.ts'

const keyword = `ado case derive do else foreign if in infix infixl infixr instance let of then where`

const builtin = `${prelude} absurd ap append apply between bind bottom clamp comparing conj discard disj eq identity
  join mempty mul one top unit unless void when zero`

export default defineLanguage({
  name: 'purescript',
  aliases: ['purs'],
  files: ['*.purs'],
  word: primedName,
  newline: lineStart,
  rules: [
    comments,
    region('string', {open: '"""', close: /"{3,5}/}),
    plainString,
    gappedString,
    character,
    number,
    roles('::', 'class data forall newtype type', [
      words({keyword, builtin, boolean: 'false true'}),
      importWords,
      word('keyword', {oneOf: 'as nominal phantom representational role', before: /(?<=^(?:infix|type role).{0,120})/})
    ]),
    token('keyword', '∀'),
    marks
  ]
})
