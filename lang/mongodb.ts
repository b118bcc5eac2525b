import {defineLanguage, token, word} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {member} from './parts/context.ts'
import {item, name} from './parts/ecmascript.ts'
import {rulesWithoutJsx} from './parts/javascript.ts'

const bsonTypes = `BinData BSONRegExp Code DBPointer DBRef Decimal128 Double HexData Int32 ISODate Long MaxKey MD5
  MinKey NumberDecimal NumberInt NumberLong ObjectId Timestamp UUID`

const shell = [
  // Every operator of a query, an update or a pipeline is a key that starts with a dollar sign.
  token('keyword', /\$\w+|"\$\w+"|'\$\w+'/, {after: item, before: ':'}),
  word('builtin keyword', {oneOf: bsonTypes, notAfter: member}),
  // The shell's own commands take the rest of the line, and are no JavaScript.
  word('keyword', {oneOf: 'show use', notAfter: member, before: /(?<= )[\w-]+;?$/, enter: {line: true}})
]

export default defineLanguage({
  name: 'mongodb',
  files: ['*.mongodb'],
  shebangs: ['mongosh'],
  uses: [javascript],
  word: name,
  rules: [shell, rulesWithoutJsx]
})
