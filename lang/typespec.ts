import {defineLanguage, interpolation, operand, quoted, type Rules, token, word, words} from '../src/grammar/index.ts'
import {comments, number, operator, punctuation} from './parts/c-family.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {call, capitalizedType, declaredFunction, declaredType} from './parts/names.ts'

const scalars = `boolean bytes decimal decimal128 duration float float32 float64 int8 int16 int32 int64 integer never
  numeric offsetDateTime plainDate plainTime safeint string uint8 uint16 uint32 uint64 unknown url utcDateTime void`

const interpolated = interpolation('${', '}', () => rules)

const rules: Rules = [
  comments,
  quoted('"""', {multiline: true, rules: interpolated}),
  quoted('"', {rules: interpolated}),
  // Backticks make a name of any text.
  token(null, /`[^`]*`?/, {sets: operand}),
  token('decorator function', /@@?[\w.]+/),
  token('directive keyword', /#[a-z]+/),
  number,
  word('property', {before: /\??:(?!:)/}),
  word('keyword declaration', {oneOf: 'alias enum interface model namespace scalar union', sets: typeName}),
  word('keyword declaration', {oneOf: 'dec fn init op', notAfter: member, sets: functionName}),
  words(
    {
      keyword: 'const extends extern import internal is typeof using valueof',
      builtin: scalars,
      boolean: 'false true',
      'constant null': 'null'
    },
    {notAfter: member}
  ),
  declaredType,
  declaredFunction,
  call,
  capitalizedType,
  token('operator', '...'),
  token('punctuation', /#[[{]/),
  operator,
  punctuation
]

export default defineLanguage({name: 'typespec', aliases: ['tsp'], files: ['*.tsp'], rules})
