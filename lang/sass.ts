import {defineLanguage, neutral, pattern, type Rules, region, type State, token} from '../src/grammar/index.ts'
import {comments} from './parts/c-family.ts'
import {callee, expression, interpolatedSelector, sassStatements, strings} from './parts/sass.ts'
import {inSelector, name} from './parts/stylesheet.ts'

const dedent = (indent: string) => pattern`^(?!${indent}\s|\s*$)`

/** A comment that starts a line takes the lines that are indented beneath it. */
const indentedComments = [
  region('comment', {open: /\/\/(?<=^(\s*)..)/, takes: ['text'], close: dedent}),
  region('comment', {open: /\/\*(?<=^(\s*)..)/, takes: ['text'], close: (indent) => pattern`\*\/|${dedent(indent)}`})
]

const brackets: Rules = region(null, {
  open: /[([]/,
  close: /[)\]]/,
  marks: 'punctuation',
  rules: [() => brackets, expression]
})

/** A statement ends with its line, unless a bracket is open. */
const rest = (rules: Rules): State => ({line: true, rules: [brackets, rules]})
const enter = rest(expression)

export default defineLanguage({
  name: 'sass',
  files: ['*.sass'],
  word: name,
  newline: neutral,
  rules: [
    indentedComments,
    comments,
    strings,
    sassStatements(rest),
    // Short for `@mixin` and `@include`.
    token(['keyword', 'function macro'], pattern`([+=])(${callee})`, {notAfter: inSelector, enter}),
    token('rule keyword', /@[-\w]+/, {enter: {...enter, type: 'atrule'}, inside: true}),
    token('property', pattern`\*?${name}(?=\s*:(?![:a-z]))`, {notAfter: inSelector, enter}),
    interpolatedSelector
  ]
})
