import {type Context, identifier, operand, type Rules, token, unchanged, word, words} from '../../src/grammar/index.ts'
import {number, quotedLiterals, splicedComments} from './c-literals.ts'
import {operatorKinds} from './c-operators.ts'
import {member, typeName} from './context.ts'
import {call} from './names.ts'

/** After a closing parenthesis, which may end a cast, a condition or a function's parameters. */
export const parenthesis: Context = Symbol()

/** After a keyword that is a type, or the star of a pointer: the next name is being declared. */
export const declarator: Context = Symbol()

/** After a name that looks like a type's, where a declarator may follow too. */
export const typeEnd: Context = Symbol()

/** After `[[`, and between the names that follow it. */
const attribute: Context = Symbol()

export const name = identifier('$', '$')

const literals = [quotedLiterals(), number]

/** The keywords of C23, and those that the common compilers add. */
export const keywords = [
  word('keyword declaration', {oneOf: 'enum struct union', sets: typeName}),
  word('keyword type', {
    oneOf: `auto bool char double float int long short signed unsigned void _Bool _Complex _Decimal32 _Decimal64
      _Decimal128 _Imaginary __int64 __int128`,
    sets: declarator
  }),
  word('keyword modifier', {oneOf: 'const volatile __restrict __restrict__', sets: unchanged}),
  words({
    keyword: `asm static_assert typedef _BitInt _Generic _Pragma _Static_assert __asm __asm__ __attribute__ __cdecl
      __declspec __extension__ __fastcall __stdcall`,
    'keyword control-flow': 'break case continue default do else for goto if return switch while',
    'keyword modifier': `alignas constexpr extern inline register static thread_local _Alignas _Atomic _Noreturn
      _Thread_local __forceinline __inline __inline__ __thread __volatile__`,
    'keyword word-operator': 'alignof sizeof typeof _Alignof _Countof __typeof __typeof__',
    'keyword null': 'nullptr',
    boolean: 'false true'
  })
]

/** Keywords of C that are names in C++. */
export const cOnlyKeywords = words({'keyword modifier': 'restrict', 'keyword word-operator': 'typeof_unqual'})

/** `[[gnu::const, nodiscard]]`, where a keyword is only a name. These come before the keywords. */
export const attributes = [
  token('punctuation', '[[', {before: /using\b|[\w:]+ *(?:[(,]|]]|$)/, sets: attribute}),
  word('keyword', {oneOf: 'using', after: attribute, sets: attribute}),
  word('attribute attr-name', {after: attribute, sets: attribute}),
  token('punctuation', /[,:]/, {after: attribute, sets: attribute}),
  token('punctuation', ',', {after: parenthesis, before: /[\w:]+(?:\([^()]*\))? *]]/, sets: attribute})
]

/** The name after `struct` and its like, which may follow a macro, as in `struct EXPORT Name {`. */
export const tag = [
  word('constant', {after: typeName, shape: /[A-Z_]{2,}/, before: /[A-Z]\w* *(?:[:{]|final\b|$)/, sets: typeName}),
  word('class-name', {after: typeName, before: /(?!::)/, sets: typeEnd})
]

/** The end of a parameter: that of its list, or a comma before another type. `int a, b` declares variables. */
const parameterEnd = /\)|, ?\w+ [\w&(*]|, ?\w+[&*:<]|,\s*(?:$|\/|\.\.)|\[][),]/

/** The integer types of the standard library. */
const integers = `int8_t int16_t int32_t int64_t intmax_t intptr_t off_t ptrdiff_t size_t ssize_t time_t uint8_t
  uint16_t uint32_t uint64_t uintmax_t uintptr_t`

const lowerCase = /[a-z]\w*/

/** What a name is, going by the conventions of C programs. */
export const names = [
  word('function definition', {after: [declarator, typeEnd], before: '('}),
  call,
  word('member', {after: member, shape: lowerCase}),
  words({constant: '__cplusplus __func__ stderr stdin stdout', 'constant null': 'NULL'}, {notAfter: member}),
  words({'class-name': 'FILE va_list', 'class-name primitive': integers}, {notAfter: member, sets: typeEnd}),
  word('parameter', {after: [declarator, operand, typeEnd], shape: lowerCase, before: parameterEnd}),
  word('constant', {shape: /[A-Z][A-Z\d_][A-Z\d_]*/}),
  word('constant', {shape: /_+[A-Z][A-Z\d_]+/}),
  word('member', {after: member}),
  // What is assigned, indexed, counted with or asked for a member is no type.
  word(null, {before: /[-+/=[]/}),
  word(null, {before: /\.\w/}),
  word('class-name', {shape: /[A-Z]\w*/, sets: typeEnd}),
  word('class-name type', {shape: /\w+_t/, sets: typeEnd})
]

/** A pointer or a reference. */
export const pointer = token('operator modifier', /[&*]+/, {after: [declarator, typeEnd], sets: declarator})

export const operators = [
  token('punctuation', /[(,;[{}]/),
  token('punctuation', ')', {sets: parenthesis}),
  token('punctuation', ']', {sets: operand}),
  token('punctuation', '...'),
  token('punctuation', '::'),
  token('punctuation', '.', {sets: member}),
  token('operator accessor', '->', {sets: member}),
  token('operator comparison', '<=>'),
  operatorKinds,
  // These stand apart from a run, since they may begin a comment, a scope or an arrow.
  token('operator', /[-/:]/),
  token('operator', /[!%&*+<=>?^|~]+/)
]

/** The tokens of C, less its preprocessor. A dialect's rules come before the keywords. */
export function c(dialect: Rules): Rules {
  return [splicedComments, literals, dialect, keywords, cOnlyKeywords, tag, names, pointer, operators]
}
