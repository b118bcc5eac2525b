import {
  type Context,
  identifier,
  interpolation,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../../src/grammar/index.ts'
import {blockComment, number} from './c-family.ts'
import {functionName, member, typeName} from './context.ts'
import {call, capitalizedType, declaredType, upperCaseConstant} from './names.ts'

/** After `::`. */
const scoped: Context = Symbol()

/** After `(` or a comma, where any word may name an argument. */
const argument: Context = Symbol()

/** After `case`, where any word may name a case of an enum. */
const enumCase: Context = Symbol()

/** After a keyword that declares a type. */
const declared: Context = Symbol()

/** After `extends` or `implements`. */
const inherited: Context = Symbol()

/** After the keyword `namespace`. */
const namespaced: Context = Symbol()

const name = identifier()

export const reserved = `abstract and array as break callable case catch class clone const continue declare default die
  do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends final finally fn for
  foreach function global goto if implements include include_once instanceof insteadof interface isset list match
  namespace new or print private protected public readonly require require_once return static switch throw trait try
  unset use var while xor yield`

/** The functions of the standard library that most programs call, besides the families that share a prefix. */
const builtins = `abs assert basename ceil compact count date define defined dirname end explode extract fclose fgets
  file floor fopen fread fwrite getenv gettype hash header htmlspecialchars implode in_array intval ksort ltrim max md5
  microtime min mkdir print_r printf range realpath reset round rtrim serialize sort sprintf strcmp stripos strlen strpos
  strrpos strtolower strtotime strtoupper strtr substr time trim ucfirst unlink unserialize urlencode usort`
const builtinFamily = /(?:array|base64|curl|file|filter|func|ini|is|json|mb|ob|preg|spl|str|var)_\w+|[a-z]+_exists/

/** After an opening tag: the code prints something. */
export const printing = /(?<=<\?=\s*)|[^?]*\b(?:echo|print|print_r|printf|var_export)\b/i

const variable = pattern`\$${name}`
const indexed = pattern`(${variable})(\[)(?:(-?\d+)|(${variable})|(${name}))(])`

/** Any other backslash is itself, though it still keeps a brace from opening an interpolation. */
const escapes = [token('escape', /\\(?:[efnrtv$\\]|[0-7]{1,3}|x[\dA-Fa-f]{1,2}|u\{[\dA-Fa-f]+\})/), {match: '\\{'}]

/** Without braces, a variable in a string takes one index or one property. */
const interpolated: Rules = [
  escapes,
  interpolation(/\{(?=\$)|\$\{/, '}', () => code, {nests: '{'}),
  token(['variable', 'punctuation', 'number', 'variable', 'string', 'punctuation'], indexed, {within: 'interpolation'}),
  token(['variable', 'operator', 'property'], pattern`(${variable})(?:(\??->)(${name}))?`, {within: 'interpolation'})
]

const strings = [
  // Most have no escape and no variable, and are read in one step.
  token('string', /'[^'\\]*'|"[^"\\$]*"/),
  [undefined, /b/i].map((prefix) => [
    quoted("'", {prefix, multiline: true, escapes: token('escape', /\\['\\]/)}),
    quoted('"', {prefix, multiline: true, escapes: [token('escape', '\\"'), interpolated]})
  ]),
  quoted('`', {multiline: true, escapes: [token('escape', '\\`'), interpolated]}),
  region('heredoc-string string', {
    open: pattern`[bB]?<<<[ \t]*(["']?)(${name})["']?`,
    takes: [['', '"', "'"], 'text'],
    given: (quote, label) => ({
      close: pattern`^\s*${label}(?![\w\x80-\uffff])`,
      rules: quote === "'" ? [] : interpolated
    })
  })
]

/** Any word may name a member, a namespace, a constant or an argument, so these come before the keywords. */
const names = [
  word('namespace definition', {after: namespaced, before: '\\', sets: unchanged}),
  word('namespace', {before: /(?<!\s)\\/, sets: unchanged}),
  word('class-name', {oneOf: reserved, shape: /(?<=\\)[A-Z]\w*/}),
  word('function', {after: [member, scoped], before: '('}),
  word('property', {after: member}),
  word('keyword', {oneOf: 'class', after: scoped, sets: operand}),
  word('constant member', {after: scoped}),
  word('function magic', {after: functionName, shape: /__\w+/}),
  word('function definition', {after: functionName}),
  word('constant', {before: /=(?![=>])/}),
  word('constant', {after: enumCase, before: ';'}),
  word('argument', {after: argument, before: /:(?!:)/})
]

const casts = 'array binary bool boolean double float int integer object string'

const keywords = [
  token('keyword modifier', /(?:private|protected|public)\(set\)/i),
  token('keyword control-flow', /yield\s+from\b/i),
  word('keyword', {oneOf: 'class interface trait', sets: declared}),
  word('keyword', {oneOf: 'extends implements', sets: inherited}),
  word('keyword word-operator', {oneOf: 'instanceof insteadof new', sets: typeName}),
  word('keyword', {oneOf: 'enum', before: /(?!(?:extends|implements)\b)[a-z_\x80-\uffff]/i, sets: declared}),
  word('keyword', {oneOf: 'function', sets: functionName}),
  word('keyword', {oneOf: 'namespace', before: /(?!\\)/, sets: namespaced}),
  word('keyword', {oneOf: 'case', sets: enumCase}),
  word('keyword primitive', {oneOf: casts, after: argument, before: ')'}),
  word('keyword predefined', {oneOf: 'array empty eval isset list unset', before: '('}),
  words({
    'keyword predefined': 'echo print',
    'keyword control-flow': 'declare default die enddeclare endfor endforeach endif endswitch endwhile exit match',
    'keyword module': 'include_once require_once',
    'keyword modifier': 'global readonly',
    'keyword type': 'array callable',
    'keyword word-operator': 'as clone'
  }),
  words({keyword: reserved, 'keyword receiver': 'parent self', boolean: 'false true', 'constant null': 'null'}),
  word('keyword type', {oneOf: 'bool float int iterable mixed never object string void', before: /(?!\()/}),
  // The hooks of a property.
  word('keyword', {oneOf: 'get set', shape: /[a-z]+/, before: /[{;]|=>|\([^()]*\) *(?:\{|=>)|$/}),
  // What follows is data.
  word('keyword', {oneOf: '__halt_compiler', enter: {}})
]

/** PHP without its tags. A line comment ends before `?>`. */
export const code: Rules = [
  token('keyword self', /\$this(?![\w\x80-\uffff])/, {sets: operand}),
  token('variable', variable),
  token('variable', '$'),
  region('doc-comment comment', {open: /\/\*\*(?!\/)/, close: '*/', embed: 'phpdoc'}),
  blockComment,
  token('punctuation', '#[', {sets: typeName}),
  token('comment', /(?:\/\/|#).*?(?=\?>|$)/),
  strings,
  names,
  keywords,
  word('class-name definition', {after: declared}),
  word('class-name definition', {after: namespaced, shape: /[A-Z]\w*[a-z]\w*/}),
  word('class-name inherited', {after: inherited, before: ',', sets: inherited}),
  word('class-name inherited', {after: inherited}),
  token('punctuation', ',', {after: inherited, sets: inherited}),
  declaredType,
  word('function predefined', {oneOf: builtins, before: '('}),
  word('function predefined', {before: '(', shape: builtinFamily}),
  call,
  word('class-name', {before: /::|\$/}),
  word('class-name', {shape: /(?<=\\)[A-Z][A-Z\d]*/}),
  upperCaseConstant,
  word('constant magic', {shape: /__[A-Z]+__/}),
  capitalizedType,
  number,
  token('operator accessor', '->', {sets: member}),
  token('operator accessor', '?->', {sets: member}),
  token('punctuation accessor', '::', {sets: scoped}),
  token('punctuation definition', '\\', {after: namespaced, sets: unchanged}),
  token('punctuation separator', '\\', {sets: unchanged}),
  token('operator', '&', {after: functionName, sets: functionName}),
  token('operator assignment', '=', {before: /[^=>]/}),
  // Operators run together, short of what starts a closing tag, a comment, a heredoc or a number.
  token('operator', /[-+*%=>!&|^~@]+/),
  token('operator', '...'),
  token('operator', /[.?/<]/),
  token('punctuation', /[(,]/, {sets: argument}),
  token('punctuation', /[{}[\]);:]/)
]
