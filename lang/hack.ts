import {defineLanguage, operand, type Rules, token, word, words} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {jsx} from './parts/jsx.ts'
import {code} from './parts/php.ts'

const types = `array arraykey darray dict dynamic keyset nonnull noreturn nothing num resource shape this tuple varray vec
  vec_or_dict classname typename`

const plain = {notAfter: [member, functionName]}

/** What Hack adds to PHP. An angle bracket after an operand opens no element, so types and closing brackets are operands. */
const rules: Rules = [
  hashbang,
  token('delimiter important', /<\?hh/),
  token('operator', /<<(?!<)|<(?=\$)/),
  jsx(() => rules),
  // The label of an enum class, where PHP has a comment.
  token('constant', /#[A-Z]\w*(?=\s*[),;])/),
  token('variable', '$$'),
  word('attribute attr-name', {shape: /__[A-Z][a-z]\w*/, ...plain}),
  word('keyword declaration', {oneOf: 'newtype type', before: /[A-Z]/, ...plain, sets: typeName}),
  words(
    {keyword: 'async await concurrent inout internal is module reify super using where'},
    {...plain, before: /(?!\()|(?<= )\(/}
  ),
  word('keyword type', {oneOf: types, ...plain, sets: operand}),
  word('class-name', {after: typeName, before: /[<=]/}),
  word('class-name', {shape: /T[A-Z\d]?/, ...plain}),
  token('punctuation', /[)\]]/, {sets: operand}),
  code
]

export default defineLanguage({
  name: 'hack',
  aliases: ['hacklang'],
  files: ['*.hack', '*.hhi'],
  shebangs: ['hhvm'],
  rules
})
