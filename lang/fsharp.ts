import {
  defineLanguage,
  interpolation,
  lineComment,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {member, typeName} from './parts/context.ts'
import {xmlDocComment} from './parts/dotnet.ts'
import {
  bound,
  boundNames,
  character,
  commentedString,
  moduleName,
  number,
  operator,
  primedName,
  string
} from './parts/ml.ts'

const keyword = `abstract and as assert base begin class const default delegate do done downcast downto elif else end
  extern false finally fixed for fun function global if in inline internal lazy let match member module mutable
  namespace not null open or override private public rec return select sig static struct then to true try upcast use
  val void when while with yield`

/** `(*)` is the operator, inside a comment too. */
const comment = region('comment', {
  open: /\(\*(?!\))/,
  close: '*)',
  nests: true,
  escapes: [
    token(null, '(*)'),
    region(null, {open: '"""', close: '"""'}),
    region(null, {open: '@"', close: '"', escapes: token(null, '""')}),
    commentedString
  ]
})

/** What follows a colon, as in `{day:dd//MM}`, is a format and no code. */
const hole: Rules = [token(null, /:(?![:=>?])[^{}()"]{1,40}(?=\})/), () => code]
const holes = [token(null, '{{'), interpolation('{', '}', hole, {nests: '{'})]

/** As many braces open a hole as there are dollars before the string. */
function holesOf(dollars: string): Rules {
  return interpolation(pattern`${'{'.repeat(dollars.length)}(?!\{)`, '}'.repeat(dollars.length), hole)
}

const strings = [
  region('string', {open: '$"""', close: '"""', rules: holes}),
  region('string', {open: /(\${2,9})"""/, close: '"""', given: (dollars) => ({rules: holesOf(dollars)})}),
  region('string', {open: '"""', close: '"""'}),
  quoted('"', {prefix: /(?:\$@|@\$)/, doubled: true, multiline: true, rules: holes}),
  quoted('"', {prefix: '$', multiline: true, rules: holes}),
  quoted('"', {prefix: '@', doubled: true, multiline: true}),
  string,
  token('string', /B(?<=["']B)/) // bytes
]

const code: Rules = [
  xmlDocComment('///'),
  lineComment('//'),
  comment,
  strings,
  character,
  token('generic class-name', /'\w+/),
  token(null, /``(?:[^`]|`(?!`))+``/, {sets: operand}),
  token('hashbang comment', /^#!.*/),
  token('directive property', /#(?<=^\s*#)[A-Za-z]+/),
  number,
  token('keyword', /(?:and|do|let|match|return|use|while|yield)!/),
  word('keyword', {oneOf: 'internal private public', after: typeName, sets: typeName}),
  words({keyword: 'inline internal mutable private public rec'}, {after: [bound, moduleName], sets: unchanged}),
  words({keyword: 'let use'}, {sets: bound}),
  words({keyword: 'module namespace open'}, {sets: moduleName}),
  words({keyword}),
  word('keyword', {oneOf: 'exception inherit interface new of type', sets: typeName}),
  word('keyword', {oneOf: 'async backgroundTask query seq task', before: '{', notAfter: member}),
  word('class-name', {after: typeName, before: '.', sets: typeName}),
  word('class-name', {after: typeName}),
  word('module-name', {after: moduleName, before: '.', sets: unchanged}),
  word('module-name', {after: moduleName}),
  token('punctuation', '.', {after: moduleName, sets: unchanged}),
  word('function', {before: /(?<! )\(/}),
  boundNames,
  token('operator', '..'),
  token('punctuation', '.', {after: typeName, sets: typeName}),
  token('punctuation', '.', {sets: member}),
  token('punctuation', '[<', {sets: typeName}),
  token('punctuation', />\]|\[\||\|\]/),
  token('operator', /:(?:\?>?|>)/, {sets: typeName}),
  operator,
  token('punctuation', ':', {sets: typeName}),
  token('punctuation', /[{}[\](),;]/)
]

export default defineLanguage({
  name: 'fsharp',
  aliases: ['f#', 'fs', 'fsx'],
  files: ['*.fs', '*.fsi', '*.fsx'],
  word: primedName,
  rules: code
})
