import {
  backslash,
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {
  assignedFunction,
  blockRegex,
  key,
  punctuation,
  regex,
  sharedKeywords,
  strings,
  typeKeywords
} from './parts/coffee.ts'
import {member, typeName} from './parts/context.ts'
import {name} from './parts/ecmascript.ts'
import {jsx} from './parts/jsx.ts'
import {call, capitalizedType, upperCaseConstant} from './parts/names.ts'

const code: Rules = () => rules

const interpolated = interpolation('#{', '}', code, {nests: '{'})

const embeddedJavaScript = ['```', '`'].map((mark) =>
  region(null, {open: mark, close: mark, marks: 'punctuation', escapes: backslash, embed: 'javascript'})
)

/** The words that may follow a value without being its argument. */
const infix =
  /(?:a(?:nd|s)|by|catch|else|extends|f(?:inally|or|rom)|i(?:[fns]|nstanceof|snt)|loop|o[fr]|then|un(?:less|til)|wh(?:en|ile))\b/

/** A call needs no parentheses, so a name and a blank before a value are one. */
const bareCall = word('call', {notAfter: typeName, before: pattern`(?<= )(?:(?!${infix})[\w$@"'([{]|[-=]>)`})

const rules: Rules = [
  // Four or more marks are a line comment, as in a ruler.
  region('comment', {open: /###(?!#)/, close: '###'}),
  lineComment('#'),
  // Most strings have no escape or interpolation, and are read in one step.
  token('string', /"[^"#\\]+"|'[^'\\]+'/),
  strings(interpolated),
  blockRegex('///', /\/\/\/\w*/, interpolated),
  token('operator', '//'),
  regex,
  embeddedJavaScript,
  jsx(code),
  token(null, /\\$/, {joins: true}),
  token('variable', /@[\w$\xaa-\uffff]*/),
  token('number', /0[box]\w+|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?n?/i),
  word('property method', {before: /: *(?:\([^()]*\) *)?[-=]>/}),
  key,
  typeKeywords,
  word('keyword', {oneOf: sharedKeywords, notAfter: member}),
  words(
    {keyword: 'no null off on super this undefined yes', boolean: 'false true', number: 'Infinity NaN'},
    {notAfter: member, sets: operand}
  ),
  word('keyword', {oneOf: 'as from', notAfter: member, before: /(?<= )(?!(?:and|i[fns]|o[fr]|then)\b)[\w$@"'[]/}),
  word('keyword', {oneOf: 'own', before: /(?<=for own )/}),
  assignedFunction,
  call,
  bareCall,
  upperCaseConstant,
  {...capitalizedType, type: 'class-name receiver', before: '.'},
  capitalizedType,
  punctuation
]

export default defineLanguage({
  name: 'coffeescript',
  aliases: ['coffee', 'coffee-script', 'cson', 'iced'],
  files: ['*.coffee', '*.cson', '*.cjsx', 'Cakefile'],
  shebangs: ['coffee'],
  uses: [javascript],
  word: name,
  newline: neutral,
  rules
})
