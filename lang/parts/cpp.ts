import {type Rules, token, word, words} from '../../src/grammar/index.ts'
import {
  attributes,
  keywords as cKeywords,
  declarator,
  names,
  operators,
  parenthesis,
  pointer,
  tag,
  typeEnd
} from './c.ts'
import {number, quotedLiterals, rawString, splicedComments} from './c-literals.ts'
import {member, typeName} from './context.ts'
import {defaultValue} from './declarations.ts'
import {header, headerName} from './preprocessor.ts'

/** A user's suffix, or the library's. Any other word is a macro, as in `"%"PRIu64`. */
const suffix = /_(?!_)\w*|sv?\b/

const literals = [rawString(suffix), quotedLiterals(suffix), number]

/** The keywords of C++26, and the integer types that are used like them. */
const keywords = [
  word('keyword', {oneOf: 'using', before: /\w+ *=/, sets: typeName}),
  word('keyword declaration', {oneOf: 'class concept typename', sets: typeName}),
  word('keyword type', {
    oneOf: 'char8_t char16_t char32_t wchar_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t',
    sets: declarator
  }),
  words({
    keyword: 'contract_assert export operator requires this using',
    'keyword control-flow': 'catch co_await co_return co_yield throw try',
    'keyword declaration': 'decltype namespace template',
    'keyword modifier': 'consteval constinit explicit friend mutable noexcept virtual',
    'keyword label': 'private protected public',
    'keyword word-operator': `and and_eq bitand bitor compl const_cast delete dynamic_cast new not not_eq or or_eq
      reinterpret_cast static_cast typeid xor xor_eq`
  }),
  cKeywords
]

/** The end of a class's head, or of a trailing return type. */
const declaratorEnd = /(?<=\b(?:class|struct|union) [^(){};=]{1,99})(?:[:{]|$)|(?<=-> [^(){};=]{1,99})/

/** `final`, `override`, `pre` and `post` are keywords only after a declarator. */
const specifiers = [
  word('keyword modifier', {oneOf: 'const noexcept volatile', after: parenthesis, sets: parenthesis}),
  token('operator', /&&?/, {after: parenthesis, before: /(?:final|noexcept|override)\b/, sets: parenthesis}),
  word('keyword', {
    oneOf: 'final override',
    after: parenthesis,
    before: /[\w/;{]|= *(?:0|default|delete)\b|$/,
    sets: parenthesis
  }),
  word('keyword', {oneOf: 'final override', notAfter: typeName, before: declaratorEnd}),
  word('keyword', {oneOf: 'post pre', after: parenthesis, before: /(?<!\b(?:for|if|while) ?\(.{1,99})\(/})
]

/** `import` and `module` are keywords only at the start of a line, and before a name, a header or a partition. */
const modules = [
  word('keyword module', {
    oneOf: 'import module',
    before: /(?<=^\s*(?:export\s+)?\w+\s*)(?:[\w";]|:(?!:)|<[^<>]*> *;)/,
    sets: header
  }),
  headerName
]

/** `make<int>(1)`. A blank before the bracket, or `&&` inside, makes it a comparison. */
const templateCall = word('function', {before: /(?<!\s)<(?:[\w *,:]|&(?!&)|<[\w *,:]*>)*> *\(/})

/** Without an underscore, so that `size_t` and its like are left to C's conventions. */
const shape = /[a-z][\dA-Za-z]*/

/** The library spells its types like variables, so these are told by what follows: a name, arguments or a pointer. */
const lowerCaseNames = [
  word('module-name', {shape, notAfter: member, before: '::'}),
  word('type-name', {
    shape,
    notAfter: member,
    before: /[A-Z_a-z]|<(?<=\w<)[\w *,:<]{1,80}>|[&*](?<=\w.) |[&*](?<= .)\w/,
    sets: declarator
  })
]

const templateEnd = token('operator generic-bracket', />+/, {
  after: [declarator, typeEnd],
  before: /[^=]|$/,
  sets: declarator
})

/** The tokens of C++, less its preprocessor. A dialect's rules come before the keywords. */
export function cpp(dialect?: Rules): Rules {
  return [
    splicedComments,
    attributes,
    modules,
    literals,
    dialect,
    specifiers,
    keywords,
    tag,
    templateCall,
    word('parameter', {after: [declarator, typeEnd], before: defaultValue}),
    lowerCaseNames,
    names,
    pointer,
    templateEnd,
    operators
  ]
}
