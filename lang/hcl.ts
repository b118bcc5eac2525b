import {
  type Context,
  defineLanguage,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type Rules,
  region,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {comments} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {call} from './parts/names.ts'

const lineStart: Context = Symbol()
/** After a block's type whose labels are names that expressions refer to, as a `resource`'s are. */
const blockName: Context = Symbol()
/** After any other block's type. */
const blockLabel: Context = Symbol()
/** After an equals sign, where a string is no key and so is read only once. */
const value: Context = Symbol()

const assigned = /=(?![=>])/
const directives = [words({keyword: 'else endfor endif if'}, {after: neutral}), () => expression]

const template: Rules = [
  token('escape', /\$\$\{|%%\{/),
  interpolation(/\$\{~?/, /~?}/, () => expression, {nests: '{'}),
  interpolation(/%\{~?/, /~?}/, directives, {nests: '{'})
]

/** No word is reserved: these are keywords only where a `for` expression has them. */
const forKeywords = [
  word('keyword', {oneOf: 'for', notAfter: member, before: /[\p{L}_]/u}),
  words({keyword: 'if in'}, {after: [operand, lineStart], before: /(?![,.)\]}])/})
]

const expression: Rules = [
  lineComment('#'),
  comments,
  token('property', /(?<!\\)"[^"\\${]*"/, {notAfter: value, before: assigned}),
  token('string', /"[^"\\$%]*"/),
  quoted('"', {rules: template}),
  region('heredoc-string string', {
    open: /<<-?([\p{L}_][\p{L}\d_-]*)$/u,
    takes: ['text'],
    close: (name) => pattern`^\s*${name}\s*$`,
    rules: template
  }),
  token('number', /0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/i),
  word('property', {before: assigned}),
  forKeywords,
  call,
  words({boolean: 'false true', 'null keyword': 'null'}, {notAfter: member}),
  word('member', {after: member}),
  word('primitive', {oneOf: 'any bool number string', before: /[^.[]|$/}),
  token('operator', /[=!<>]=|=>|&&|\|\||\.{3}|[-+*/%<>!?]/),
  token('punctuation accessor', '.', {sets: member}),
  token('punctuation', /[)\]}]/, {sets: operand}),
  token('punctuation assignment', '=', {sets: value}),
  token('punctuation', /[([{,:]/)
]

export default defineLanguage({
  name: 'hcl',
  aliases: ['hashicorp-configuration-language', 'opentofu', 'terraform', 'tf', 'tfvars'],
  files: ['*.hcl', '*.tf', '*.tfvars', '*.tofu', '*.nomad'],
  word: /[\p{ID_Start}_][\p{ID_Continue}-]*/u,
  newline: lineStart,
  rules: [
    word('keyword type', {
      oneOf: 'backend data ephemeral module output provider provisioner resource variable',
      after: lineStart,
      before: '"',
      sets: blockName
    }),
    word('keyword type', {after: lineStart, before: /"|(?:[\w-]+\s+){0,2}\{/, sets: blockLabel}),
    token('string label', /"[^"\\$%]*"/, {after: blockLabel, sets: blockLabel}),
    token('type variable', /"[^"\\]*"/, {after: blockName, sets: blockName}),
    expression
  ]
})
