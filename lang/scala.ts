import {
  type Context,
  defineLanguage,
  interpolation,
  neutral,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'
import {functionName, member} from './parts/context.ts'
import {definedFunction, definedType, newType} from './parts/declarations.ts'
import {
  annotationName,
  capitalized,
  constant,
  escaped,
  name,
  nestedComments,
  packagePath,
  path,
  segment,
  templates
} from './parts/java-family.ts'
import {call} from './parts/names.ts'
import {strictNumber} from './parts/numbers.ts'

/** After a name that touches a quote. */
const interpolator: Context = Symbol()

/** After `val` or `var`. */
const valueName: Context = Symbol()

const code: Rules = () => rules

/** It has no backslash escapes, and ends at the last of its quotes. */
const tripleQuoted = {open: '"""', close: /"{3,}/}

const processed = {after: interpolator, rules: [token('escape', /\$["$]/), templates(code)]}

const strings = [
  region('triple-quoted-string string', {...tripleQuoted, ...processed}),
  region('triple-quoted-string string', tripleQuoted),
  quoted('"', {...processed, escapes: token(null, /\\["\\]/)}),
  quoted('"', {escapes: escaped}),
  token('char', /'(?:[^\\]|\\.\w{0,6})'/),
  token('symbol', pattern`'${name}`),
  token('operator', "'") // Quoted code, as in `'{ x }`.
]

const xmlCode = interpolation('{', '}', code, {nests: '{'})

const xmlContent: State = {
  rules: [
    token('tag', /<\/[^<>]*>?/, {leave: true, sets: operand}),
    region('comment', {open: '<!--', close: '-->'}),
    region('cdata', {open: '<![CDATA[', close: ']]>'}),
    () => xmlElement,
    token(null, '{{'),
    xmlCode
  ]
}

const xmlTag = {
  close: '>',
  next: xmlContent,
  rules: [
    token(null, '/>', {leave: true, sets: operand}),
    token('attr-name', /[\w:.-]+/),
    token('attr-value', /"[^"]*"?|'[^']*'?/),
    xmlCode
  ]
}

const xmlElement = region('tag', {...xmlTag, open: /<[\w:.-]+/})
const xmlStart = {...xmlTag, open: /(?<![^\s({])<[a-z][\w:.-]*/i}

/** After an operand, `a <b` is taken for a comparison unless the rest of a tag follows. */
const xmlLiteral = [
  region('tag', {...xmlStart, notAfter: [operand, segment]}),
  region('tag', {...xmlStart, before: /\/?>|[\w:-]+=["'{]/})
]

const notAName = [member, functionName, valueName]

const keywords = [
  word('keyword declaration', {oneOf: 'class object trait type', notAfter: member, sets: newType}),
  word('keyword', {oneOf: 'def', sets: functionName}),
  word('keyword', {oneOf: 'val var', sets: valueName}),
  word('keyword module', {oneOf: 'import package', sets: path}),
  words({keyword: 'null super this type', boolean: 'false true'}, {sets: operand}),
  words({
    keyword: `abstract case catch do else final finally for forSome if macro new override private protected return throw
      try while yield`,
    'keyword control-flow': 'match',
    'keyword declaration': 'extends with',
    'keyword modifier': 'implicit lazy sealed'
  }),
  // Scala 3 reserves these, but they are names in Scala 2.
  words({keyword: 'enum export then', 'keyword declaration': 'given'}, {notAfter: notAName, before: /[^.,:=]|$/})
]

const definer = /case|class|def|enum|given|object|trait|type|va[lr]/
const hardModifier = /abstract|final|implicit|lazy|override|private|protected|sealed/

/** What follows a soft modifier, and never a value of the same name. */
const modified = pattern`(?:${definer}|${hardModifier}|infix|inline|opaque|open|transparent)\b`

/** A blank and the start of an expression or a parameter, which could not follow a value. */
const newOperand = /(?<=\s)(?!(?:catch|do|else|finally|match|then|yield)\b)(?:[\w$`"'([{@\xc0-\u1fff]|[-!]\w)/

/** `import a.{b as c}`, a line of such a list, or the context bound `A: Ord as ord`. */
const renames = /(?<=\b(?:im|ex)port .{1,200})|(?<=^\s*\S+ +as +)\S+$|(?<=: *[A-Z]\w* +as +)\w+ *[,\]]/

const extended = /\[|\( *(?:$|using\b|@|(?:inline +)?[^\s():]+ *:)/

/** An end marker is a line of two tokens. */
const endMarker = /(?<=^\s*end\s+)(?:`[^`]+`|[^\s`/.,;()[\]{}"]+|\/)\s*(?:$|\/[/*])/

const softKeywords = [
  word('keyword modifier', {oneOf: 'infix inline opaque open transparent', notAfter: notAName, before: modified}),
  word('keyword', {oneOf: 'inline', notAfter: notAName, before: pattern`(?<!\bcase +inline +)${newOperand}`}),
  word('keyword', {oneOf: 'as', after: [operand, segment], before: pattern`(?=[\w$\x60])(?:${renames})`}),
  word('keyword', {oneOf: 'derives throws', notAfter: notAName, before: /[A-Z]|\w+\.|(?<=[\w)\]] +derives)$/}),
  word('keyword', {oneOf: 'using', before: pattern`(?<=(?:^|\()\s*using\s*)(?:${newOperand}|$)`}),
  word('keyword', {oneOf: 'extension', before: pattern`(?<=(?:^|[{;])\s*extension\s*)(?:${extended})`}),
  word('keyword', {oneOf: 'extension', before: /(?<=^\s*end\s+extension\s*)(?:$|\/[/*])/}),
  word('keyword', {oneOf: 'end', before: endMarker})
]

/** Any run of symbols is an operator, as far as the start of a comment. */
const symbols = /(?:[-+*%=<>!&|^~?:#@\\\u2190-\u22ff]|\/(?![/*]))+/

const rules: Rules = [
  nestedComments,
  hashbang,
  strings,
  strictNumber,
  keywords,
  softKeywords,
  packagePath,
  word('function prefix', {before: /(?<=\w)"/, sets: interpolator}),
  definedFunction,
  definedType,
  words({builtin: 'Any AnyRef AnyVal Boolean Byte Char Double Float Int Long Nothing Null Short String Unit'}),
  constant,
  word('class-name binding', {after: valueName, shape: /[A-Z][a-z]\w*/, before: /[:=]/}),
  capitalized,
  call,
  word('binding', {after: valueName}),
  word('parameter', {notAfter: member, before: /:(?![-+*:=\\]|$)/}),
  token(null, /`[^`]+`/, {sets: operand}),
  token('annotation punctuation', pattern`(?<!\w)@${annotationName}`),
  xmlLiteral,
  token('function definition', symbols, {after: functionName}),
  token('operator separator', ':', {after: operand, before: /[\w([{]/}),
  token('operator assignment', '=', {before: /[\w"([{]/}),
  token('operator arrow', /=>|<-/, {before: /[\w"([{]/}),
  token('operator', symbols),
  token('punctuation', /[{[(,;]/),
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation', '.', {sets: member})
]

export default defineLanguage({
  name: 'scala',
  files: ['*.scala', '*.sbt', '*.sc'],
  shebangs: ['scala', 'scala-cli'],
  word: name,
  newline: neutral,
  rules
})
