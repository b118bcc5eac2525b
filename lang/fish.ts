import {
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  operand,
  quoted,
  type Rule,
  type Rules,
  token,
  unchanged,
  word
} from '../src/grammar/index.ts'

/** Where a command may begin. */
const command: Context = Symbol()

const variableName: Context = Symbol()
const functionName: Context = Symbol()
const loopName: Context = Symbol()

const builtins = `. abbr alias argparse bg bind block builtin cd command commandline complete contains count disown echo
  emit eval exec exit false fg functions history jobs math path printf pwd random read realpath set_color source status
  string test true type ulimit wait`

const variable = [token('variable predefined', /\$(?:argv|pipestatus|status)\b/), token('variable', /\${1,9}\w+/)]

const substitution = (open: string): Rule => interpolation(open, ')', () => rules, {sets: command, newline: command})

const rules: Rules = [
  lineComment(/(?<![^\s;(|&]|[^\\]\\.)#/),
  quoted("'", {multiline: true, escapes: token(null, /\\['\\]/)}),
  quoted('"', {multiline: true, escapes: token(null, /\\["$\\]/), rules: [variable, substitution('$(')]}),
  token(null, /\\./, {sets: operand}),
  token(null, /\\$/, {joins: true}),
  variable,
  substitution('$('),
  substitution('('),
  word('keyword', {oneOf: '! and begin else if not or time while', after: command, sets: command}),
  word('keyword', {oneOf: 'break case continue end return switch', after: command}),
  word('keyword', {oneOf: 'function', after: command, sets: functionName}),
  word('keyword', {oneOf: 'for', after: command, sets: loopName}),
  word('keyword', {oneOf: 'in', after: loopName}),
  word('variable', {after: loopName, sets: loopName}),
  word('builtin', {oneOf: 'set', after: command, sets: variableName}),
  word('builtin', {oneOf: builtins, after: command}),
  word('parameter variable', {shape: /--?[a-z][-\w]*/i, sets: unchanged}),
  word('variable', {after: variableName}),
  word('number', {shape: /-?\d+(?:\.\d+)?/}),
  word('function definition', {after: functionName}),
  word('function', {after: command}),
  token('operator', /[<>]+[&?]?|&>+/),
  token('operator', /[&|]+/, {sets: command}),
  token('punctuation', ';', {sets: command}),
  token('punctuation', /\{(?!\S)/, {after: command, sets: command}),
  token('punctuation', /[[\]{}]/)
]

export default defineLanguage({
  name: 'fish',
  files: ['*.fish'],
  shebangs: ['fish'],
  word: /[-\w!%+./:@~\xaa-\uffff]+/,
  newline: command,
  rules
})
