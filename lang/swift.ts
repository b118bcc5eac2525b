import {
  type Context,
  defineLanguage,
  identifier,
  interpolation,
  operand,
  pattern,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang, nestedComment, operator, punctuation, slashComment} from './parts/c-family.ts'
import {functionName, member} from './parts/context.ts'
import {constructorCall, inheritedType, memberName, newType, parentType} from './parts/declarations.ts'
import {call, capitalizedType} from './parts/names.ts'

/** After an opening parenthesis or a comma, where a label may stand. */
const argument: Context = Symbol()

/** After the name of a function that is being declared. */
const signature: Context = Symbol()

/** After the name of a type that is being declared. */
const typeHead: Context = Symbol()

/** After `import`. */
const moduleName: Context = Symbol()

const name = identifier('$', '$')

const comments = [slashComment, nestedComment]

/** The marks before a string must follow its closing quote, and any backslash that is to escape. */
function stringBody(hashes: string, quote: string) {
  return {
    close: quote + hashes,
    line: quote === '"',
    escapes: [interpolation(`\\${hashes}(`, ')', () => code, {nests: '('}), token(null, pattern`\\${hashes}.`)]
  }
}

const strings = [
  ['"""', '"'].map((open) => region('string', {open, ...stringBody('', open)})),
  region('string', {open: /(?<!#)(#+)("""(?=\s*$)|")/, takes: ['text', ['"""', '"']], given: stringBody})
]

const regexBody = {embed: 'regex', escapes: token(null, /\\./)}
const extendedRegex = {...regexBody, takes: ['text'], close: (hashes: string) => `/${hashes}`} as const

const regexes = [
  // An extended one spans lines only if its opening mark ends a line.
  region('regex', {...extendedRegex, open: /(?<!#)(#+)\/(?=\s*$)/}),
  region('regex', {...extendedRegex, open: /(?<!#)(#+)\//, line: true}),
  // A bare one stands where a prefix operator could, and has no blank just inside either slash.
  region('regex', {
    ...regexBody,
    open: /\/(?<![^\s([{,:;=]\/)(?![\s)]|= )(?=(?:[^/\\]|\\.)+\/(?<![^\\] \/)(?![*/]))/,
    close: '/',
    line: true,
    notAfter: functionName
  })
]

const numbers = [
  // `pair.0.1` is two indexes, not a fraction.
  token('number', /\d+/, {after: member}),
  token('number', /0x[\da-f_]*(?:\.[\da-f_]+(?=p))?(?:p[+-]?)?\w*|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?)?\w*/i)
]

const hashWords = [
  region('directive property', {open: /#(?:if|elseif|else|endif)\b/, line: true, rules: comments}),
  token('constant', /#(?:column|dsohandle|file(?:ID|Path)?|function|line)\b/),
  token('macro property', pattern`#${name}`)
]

/** Any other keyword may be a label: `f(in: a)`, `func f(for a: A)`. */
const neverLabels = [
  words(
    {
      keyword: 'self',
      'keyword binding': 'let var',
      'keyword modifier': 'inout',
      'constant null': 'nil',
      boolean: 'false true'
    },
    {notAfter: member}
  ),
  word('constant', {after: argument, shape: /k[A-Z]\w+/})
]

const labelShape = /[a-z]\w*/
const label = {after: argument, shape: labelShape, before: /:|[_a-z]\w* *:/}

const parentheses: Rules = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation bracket',
  sets: argument,
  rules: [() => parentheses, () => code]
})

const parameters = [
  token('operator', /[-+*/%=<>!&|^~?]+/, {after: [functionName, signature], before: '(', sets: signature}),
  token('operator', />(?<=\bfunc [^(]{1,100})/, {before: '(', sets: signature}),
  region(null, {
    open: '(',
    close: ')',
    marks: 'punctuation bracket',
    after: signature,
    sets: argument,
    rules: [
      neverLabels,
      word('label', label),
      word('parameter', {shape: labelShape, before: /:(?<! :)/}),
      parentheses,
      () => code
    ]
  })
]

const standardTypes = `Any AnyObject Array Bool CaseIterable Character ClosedRange Codable Collection Comparable
  CustomStringConvertible Decodable Dictionary Double Encodable Equatable Error Float Hashable Identifiable Int Int8
  Int16 Int32 Int64 Never Optional Range Result Sendable Sequence Set String Substring UInt UInt8 UInt16 UInt32 UInt64
  Void`

const reserved = {
  keyword: '_ await break case catch continue do else for if repeat return super switch throw try while',
  'keyword control-flow': 'default defer fallthrough guard in where',
  'keyword declaration': 'associatedtype deinit operator precedencegroup',
  'keyword modifier': 'fileprivate internal private public rethrows static throws',
  'keyword self': 'Self',
  'keyword word-operator': 'as is'
}

const modifiers = `any async borrowing consume consuming convenience copy discard distributed dynamic each final
  indirect infix isolated lazy macro mutating nonisolated nonmutating open optional override package postfix prefix
  required sending some unowned weak`

const keywords = [
  word('keyword', {oneOf: 'Protocol Type init self', after: member, sets: operand}),
  neverLabels,
  word('argument', label),
  word('keyword', {oneOf: 'func', notAfter: member, sets: functionName}),
  word('keyword declaration', {
    oneOf: 'class enum extension protocol struct typealias',
    notAfter: member,
    sets: newType
  }),
  word('keyword declaration', {oneOf: 'init subscript', notAfter: member, sets: signature}),
  word('keyword', {oneOf: 'import', notAfter: member, sets: moduleName}),
  words(reserved, {notAfter: member}),
  word('function definition', {after: functionName, sets: signature}),
  // The rest are keywords only where a name could not stand.
  word('keyword declaration', {oneOf: 'actor', notAfter: member, before: /[A-Z]/, sets: newType}),
  word('keyword modifier', {oneOf: modifiers, notAfter: member, before: /(?!(?:as|else|i[ns]|where)\b)[@A-Z_a-z]/}),
  word('keyword modifier', {oneOf: 'any some sending', notAfter: member, before: /(?<= )[([~]/}),
  word('keyword', {oneOf: 'async', notAfter: member, before: /->|[{}]|in\b|where\b|$/}),
  word('keyword modifier', {oneOf: 'nonisolated unowned', notAfter: member, before: '('}),
  word('keyword', {oneOf: 'didSet get set willSet', notAfter: member, before: /(?:\(\w+\) *)?\{|async|set\b|throws/}),
  word('keyword', {oneOf: 'didSet get set willSet', notAfter: member, before: /(?<=^\s*\w+)$/}),
  word('keyword', {oneOf: 'get set', before: /(?<=(?:\{|get|ing) [gs]et +)\}|(?<=\w\(set)\)/})
]

const code: Rules = [
  comments,
  hashbang,
  strings,
  regexes,
  hashWords,
  numbers,
  token('attribute atrule', pattern`@${name}`),
  token('function', /`[^`]+`/, {before: '('}),
  token(null, /`[^`]+`/, {sets: operand}),
  keywords,
  word('class-name definition', {after: newType, sets: typeHead}),
  token('punctuation', ':', {after: typeHead, sets: parentType}),
  word('class-name predefined', {oneOf: standardTypes}),
  inheritedType,
  word('constant', {shape: /[A-Z][A-Z\d]*_\w*|k[A-Z]\w+/}),
  word('class-name module-name', {after: moduleName, shape: /[A-Z]\w*/}),
  constructorCall,
  capitalizedType,
  call,
  memberName,
  parameters,
  word('variable', {shape: /\$\d+/}),
  token('operator', /\.\.[.<]/),
  token('operator', '\\'),
  operator,
  token('punctuation bracket', '(', {sets: argument}),
  token('punctuation bracket', ')', {sets: operand}),
  token('punctuation bracket', /[{}]/),
  token('punctuation', ',', {sets: argument}),
  punctuation
]

export default defineLanguage({name: 'swift', files: ['*.swift'], shebangs: ['swift'], word: name, rules: code})
