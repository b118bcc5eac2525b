import {operand, pattern, quoted, type Rules, region, token, word, words} from '../../src/grammar/index.ts'
import {comments as plainComments} from './c-family.ts'
import {functionName, member, typeName} from './context.ts'
import {
  constructorCall,
  declaredMethod,
  declaredParameter,
  definedType,
  inheritedType,
  lambdaParameter,
  memberName,
  newType,
  parentType,
  receiver,
  receiverType,
  typed
} from './declarations.ts'
import {
  annotationName,
  constant,
  escaped,
  javadoc,
  jump,
  labels,
  lowerCased,
  name,
  packagePath,
  path,
  segment,
  upperCased
} from './java-family.ts'
import {importPath} from './java-imports.ts'
import {call, declaredFunction} from './names.ts'

export const comments = [region('doc-comment comment', javadoc), plainComments]

export const strings = [
  quoted('"""', {type: 'triple-quoted-string string', multiline: true, escapes: escaped}),
  quoted('"', {escapes: escaped}),
  quoted("'", {type: 'char', escapes: escaped})
]

/** Numbers have no members, so `1.` and `1.f` are whole. */
export const number = [
  token('number', /0x[\da-f_.]*(?:p[+-]?)?\w*|\d[\d_]*(?:\.[\d_]*)?(?:e[+-]?\d)?\w*/i),
  token('number', /\.\d[\d_]*(?:e[+-]?\d)?\w*/i)
]

export const annotations = [
  token('keyword declaration', /@interface\b/, {sets: typeName}),
  token('annotation punctuation', pattern`@${annotationName}`)
]

const importKinds = word('keyword modifier', {oneOf: 'module static', after: path, before: /[^.;]|$/, sets: path})

/** These are keywords after a dot too: `Outer.this`, `Type.class`, `outer.new Inner()`. */
export const reservedWords = [
  word('keyword module', {oneOf: 'import package', ...importPath([comments, importKinds])}),
  word('keyword member', {oneOf: 'class', after: member, sets: operand}),
  word('keyword', {oneOf: 'class enum interface', sets: newType}),
  word('keyword', {oneOf: 'extends implements', sets: parentType}),
  words({keyword: 'instanceof new', 'keyword modifier': 'throws'}, {sets: typeName}),
  word('keyword primitive', {oneOf: 'boolean byte char double float int long short void', sets: typed}),
  word('keyword', {oneOf: 'break continue', sets: jump}),
  words({
    keyword: `abstract case catch const do else final finally for goto if null private protected public return static
      super switch this throw try while`,
    'keyword control-flow': 'assert default',
    'keyword modifier': 'native strictfp synchronized transient volatile',
    boolean: 'false true'
  })
]

/** What follows a contextual keyword, and never a variable of the same name. */
const nextName = pattern`(?!instanceof\b)${name}`

export const contextualKeywords = [
  token('keyword modifier', /non-sealed\b/),
  word('keyword modifier', {oneOf: 'sealed', notAfter: member, before: nextName}),
  word('keyword primitive', {oneOf: 'var', notAfter: member, before: nextName, sets: typed}),
  word('keyword modifier', {oneOf: 'permits', notAfter: member, before: nextName, sets: parentType}),
  word('keyword declaration', {oneOf: 'record', notAfter: member, before: nextName, sets: newType}),
  word('keyword', {oneOf: 'yield', notAfter: member, before: /[\w"$'~\xaa-\uffff]|[-+!]+[\w(]|\((?!\))/}),
  word('keyword control-flow', {oneOf: 'when', after: [operand, typed], before: /[\w!"$]|(?<= )\(/})
]

export const moduleKeywords = [
  word('keyword modifier', {oneOf: 'static transitive', after: path, before: name, sets: path}),
  word('keyword', {oneOf: 'exports module open opens provides requires uses', before: nextName, sets: path}),
  word('keyword', {oneOf: 'to with', after: [operand, segment, typed], before: nextName, sets: path})
]

export const names: Rules = [
  packagePath,
  labels(/(?:do|for|switch|while)\b|\{|$/),
  // The package of a qualified type, as in `new java.io.File`.
  word('namespace', {
    oneOf: 'com java javax org',
    notAfter: member,
    before: /(?:\.[a-z]\w*){1,9}\.[A-Z]/,
    sets: segment
  }),
  word('namespace', {after: [typeName, parentType], shape: lowerCased, before: '.', sets: segment}),
  definedType,
  inheritedType,
  word('class-name call', {after: typeName, before: '('}),
  word('class-name', {after: typeName, sets: typed}),
  declaredFunction,
  word('function', {after: member, before: '('}),
  // A name in capitals is a type where it declares something: `URL home`.
  word('class-name', {shape: /[A-Z][A-Z\d][A-Z\d]*/, before: pattern`${nextName}|\[]|<[?A-Z]`, sets: typed}),
  constant,
  constructorCall,
  receiverType,
  word('class-name', {shape: upperCased, sets: typed}),
  declaredMethod,
  call,
  declaredParameter,
  memberName,
  receiver,
  lambdaParameter('->')
]

export const operators = [
  token('operator', '::', {sets: functionName}),
  token('operator', /[-+*%=<>!&|^~?]+/),
  token('operator', /[/:]/)
]

export const punctuation = [
  token('punctuation', '[]', {sets: typed}),
  token('punctuation', /[{}[(,;]/),
  token('punctuation', /[)\]]/, {sets: operand}),
  token('punctuation', '...', {sets: typed}),
  token('punctuation', '.', {sets: member})
]
