import {
  type Context,
  defineLanguage,
  lineComment,
  neutral,
  quoted,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {member, typeName} from './parts/context.ts'
import {declaredType} from './parts/names.ts'

/** Where a statement may begin. */
const statement: Context = Symbol()

/** These look like commands, but what follows them is never plain text. */
const flow = 'break continue exit exitapp gosub goto loop return'

const keywords = `as case catch default for global if in is local new static super switch this throw unset until while`

const subcommands = `add alwaysontop button cancel checkbox color destroy disable edit enable font force hide listview
  margin off on picture radio show submit text toggle`

const comment = lineComment(/(?<!\S);/)
const backtick = token(null, /`./)
const dereference = token('variable', /%[\w#@$]+%/)
const number = word('number', {shape: /0x[\da-f]+|\d+/i})

/** Version 1 reads a command's arguments as text, unless one begins with a percent sign and a blank. */
const text: State = {
  line: true,
  rules: [
    comment,
    backtick,
    dereference,
    token('operator', /%(?=\s)/, {leave: true}),
    token('string', /"[^"]*"/),
    number,
    word('keyword', {oneOf: subcommands, before: /,|$/}),
    token('punctuation', ',')
  ]
}

export default defineLanguage({
  name: 'autohotkey',
  aliases: ['ahk', 'ahk1'],
  files: ['*.ahk', '*.ahkl', '*.ah1', '*.ah2'],
  ignoreCase: true,
  word: /[\w\xaa-\uffff]+/,
  newline: statement,
  rules: [
    comment,
    region('comment', {open: '/*', after: statement, close: /^\s*\*\/|\*\/\s*$/}),
    // A continuation section. With a closing parenthesis on its first line it is an expression.
    region('string', {open: /^\s*\((?:\s*(?:join\S*|[lr]trim0?|c\w*|[%,`])(?!\S)){0,6}\s*$/i, close: /^\s*\)"?/}),
    token(['symbol', 'punctuation'], /(:[^:\s]*:[^:]+)(::)/, {after: statement, enter: text}),
    token(['symbol', 'punctuation'], /((?<!\S)[#!^+<>*~$]{0,9}(?:\w+|\S)(?: & ~?\S\w*)?(?: up)?)(::)/i, {
      after: statement,
      sets: statement
    }),
    token('directive important', /#(?:hot)?if\b/i, {after: statement, sets: neutral}),
    token('directive important', /#\w+/, {after: statement, enter: text}),
    quoted('"', {doubled: true, escapes: backtick}),
    token('string', /(?<!\w)'(?:[^'`]|`.)*'/),
    dereference,
    token('number', /\d+\.\d+(?:e[+-]?\d+)?/i),
    number,
    word('keyword', {oneOf: 'else finally try', notAfter: member, sets: statement}),
    word('keyword', {oneOf: 'class extends', notAfter: member, before: /\w/, sets: typeName}),
    words(
      {keyword: keywords, 'control-flow selector': flow, boolean: 'false true', operator: 'and contains not or'},
      {notAfter: member}
    ),
    declaredType,
    word('constant', {shape: /a_\w+|errorlevel|clipboard/i}),
    word('function', {before: /(?<=\w)\(/}),
    word('tag', {after: statement, before: /:\s*(?:;|$)/}),
    // Any other name that begins a statement and is not assigned to is a command.
    word('command selector', {after: statement, before: /,|%\w/, enter: text}),
    word('command selector', {after: statement, before: /$|(?<=\s)(?:[\w"'%;]|[{^!#+]\S*\w)/}),
    token('operator', /[-+*/=<>!&|^~?%]+|:=/),
    token('punctuation', /[{}]/, {sets: statement}),
    token('punctuation', /\.(?=\w)/, {sets: member}),
    token('operator', '.'),
    token('punctuation', /[()[\],:]/)
  ]
})
