import {
  type Context,
  defineLanguage,
  neutral,
  operand,
  quoted,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {comments, operator, punctuation} from './parts/c-family.ts'
import {operatorKinds} from './parts/c-operators.ts'
import {functionName, member, typeName} from './parts/context.ts'

const lineStart: Context = Symbol()

/** After `package`, `import` and `var`. */
const packageName: Context = Symbol()
const imported: Context = Symbol()
const variable: Context = Symbol()

/** After `const`. */
const constant: Context = Symbol()

/** After a function's name or its parameters, where a parenthesis opens parameters or results. */
const signature: Context = Symbol()

/** After that parenthesis, and after a comma that follows a type. */
const firstParameter: Context = Symbol()
const nextParameter: Context = Symbol()

/** Where only a type can stand, as after `[]` or `chan`. */
const typeStart: Context = Symbol()

/** After the name of a type or of its package. */
const typeEnd: Context = Symbol()

/** After the dot that follows a type's package. */
const qualified: Context = Symbol()

const escapes = [token('escape', /\\U[\dA-Fa-f]{8}/), token(null, /\\./)]

/** A verb of the package `fmt`. */
const verb = token('placeholder', /%%|%[-+#0]{0,5}(?:\[\d+])?(?:\d+|\*)?(?:\.(?:\d+|\*)?)?[EFGOTUXb-gopqstv-x]/)

const literals = [
  quoted('"', {escapes, rules: verb}),
  quoted('`', {multiline: true, escapes: []}),
  quoted("'", {type: 'char', escapes}),
  token('number', /0x[\da-f_.]*(?:p[+-]?)?\w*|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?)?\w*/i),
  token('number', /\.\d[\d_]*(?:e[+-]?)?\w*/i)
]

const types = `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune
  string uint uint8 uint16 uint32 uint64 uintptr`

const functions =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover'

/** Where a predeclared name is another thing's. */
const shadowed = [functionName, member, packageName, qualified, typeName]

const keywords = [
  word('keyword', {oneOf: 'func', sets: functionName}),
  word('keyword', {oneOf: 'type', sets: typeName}),
  word('keyword', {oneOf: 'package', sets: packageName}),
  word('keyword', {oneOf: 'import', sets: imported}),
  word('keyword', {oneOf: 'var', sets: variable}),
  word('keyword', {oneOf: 'const', sets: constant}),
  word('keyword declaration', {oneOf: 'chan map', sets: typeStart}),
  words({
    keyword: 'interface struct',
    'keyword control-flow': `break case continue default defer else fallthrough for go goto if range return select
      switch`
  }),
  // These are predeclared, not reserved, so a field or a method may have the same name.
  word('builtin', {oneOf: types, notAfter: shadowed, sets: typeEnd}),
  words({boolean: 'false iota true', 'boolean null': 'nil', 'boolean placeholder': '_'}, {notAfter: shadowed}),
  word('function predefined', {oneOf: functions, notAfter: [...shadowed, signature], before: '('})
]

/** Contexts do the work of states here, since a signature is too short to pay for entering one. */
const signatures = [
  token('punctuation', ')', {after: [firstParameter, typeEnd], sets: signature}),
  token('punctuation', /[(,]/, {
    after: [functionName, signature, typeEnd],
    before: /$/,
    sets: nextParameter,
    joins: true
  }),
  token('punctuation', '(', {after: [functionName, signature], sets: firstParameter}),
  token('punctuation', ',', {after: [typeEnd, typeStart], sets: nextParameter}),
  // After type parameters, or the type arguments of a call.
  token('punctuation', '(', {after: typeStart, sets: nextParameter})
]

const typeMarks = [
  token('punctuation', '[]', {sets: typeStart}),
  token('punctuation', /[[\]]/, {after: [typeStart, typeEnd], sets: typeStart}),
  token('punctuation', '.', {after: typeEnd, sets: qualified}),
  token('operator', /\*|<-/, {after: [firstParameter, nextParameter, signature, typeStart], sets: typeStart})
]

const names = [
  // Most names end at one of these three. Only a type touches a brace.
  word('function', {notAfter: [functionName, signature, typeName], before: '('}),
  word('type-name', {after: [lineStart, member, neutral], before: /\{(?<!\s\{)/}),
  word(null, {after: [member, neutral]}),
  word('function definition', {after: functionName, sets: signature}),
  word('function definition', {after: signature, before: '(', sets: signature}),
  word('class-name', {after: typeName}),
  word('module-name', {after: packageName}),
  word('constant', {after: constant}),
  word('parameter', {
    after: [firstParameter, nextParameter],
    // Its type follows, perhaps after more names: `a, b int`.
    before: /\w|\*(?<=\s.)\S|\[]|\.\.|<-|(?:, \w+){1,20} [\w*.[]/,
    sets: typeStart
  }),
  // Only a declaration has one name after another on a line.
  word('member', {after: lineStart, before: /\w|\*[\w*[]|\[]/, sets: typeStart}),
  word('type-name', {after: [firstParameter, operand, qualified, signature, typeStart], sets: typeEnd}),
  word(null, {after: variable, before: /[*[]/, sets: typeStart})
]

const path = quoted('"', {type: 'string module-name', escapes})

const imports = [
  {...path, after: imported},
  word(null, {after: imported, sets: unchanged}),
  region(null, {open: '(', close: ')', marks: 'punctuation', after: imported, rules: [comments, path, () => code]})
]

/** In a group of constants, each line begins with a name. Only a call or a conversion nests in it. */
const nested: Rules = region(null, {open: '(', close: ')', marks: 'punctuation', rules: () => inConstants})
const inConstants: Rules = [word('constant', {after: lineStart, before: /(?![(.])/}), nested, () => code]
const constants = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation',
  after: constant,
  newline: lineStart,
  rules: inConstants
})

const code: Rules = [
  comments,
  // The commonest marks are settled first.
  token('punctuation', /[(,{}]/, {after: [lineStart, neutral, operand]}),
  token('punctuation', '.', {after: operand, before: /[A-Za-z]/, sets: member}),
  imports,
  constants,
  literals,
  keywords,
  names,
  signatures,
  typeMarks,
  // A line that ends in a dot goes on.
  token('punctuation', '.', {before: /$/, sets: member, joins: true}),
  token('operator assignment', ':='),
  token('operator', '...', {sets: typeStart}),
  token('operator arrow', '<-'),
  operatorKinds,
  operator,
  punctuation
]

export default defineLanguage({name: 'go', aliases: ['golang'], files: ['*.go'], newline: lineStart, rules: code})
