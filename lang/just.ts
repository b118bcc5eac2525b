import {
  defineLanguage,
  interpolation,
  lineComment,
  quoted,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'

const comment = lineComment('#')

function strings(prefix: RegExp, rules?: Rules): Rules {
  return [
    quoted('"""', {prefix, rules, multiline: true}),
    quoted("'''", {prefix, rules, multiline: true, escapes: []}),
    quoted('"', {prefix, rules, multiline: true}),
    quoted("'", {prefix, rules, multiline: true, escapes: []})
  ]
}

/** Four braces are two of the text's own. */
const substitution = [token(null, '{{{{'), interpolation('{{', '}}', () => expression)]
const continuation = token('punctuation', /\\$/, {joins: true})

const expression: Rules = [
  comment,
  strings(/x?/),
  strings(/f/, substitution),
  ['```', '`'].map((quote) => quoted(quote, {multiline: true, escapes: []})),
  words({keyword: 'else if', boolean: 'false true'}),
  word('function', {before: '('}),
  region(null, {open: /[([{]/, close: /[)\]}]/, marks: 'punctuation', rules: () => expression}),
  continuation,
  token('operator', ':='),
  token('operator', /[-+*/=!~&|$?]+/),
  token('punctuation', /[,:]/)
]

const restOfLine: State = {line: true, rules: expression}

/** A recipe may be in any language, so only what most share is coloured, and nothing spills past its line. */
const recipeLine: State = {
  line: true,
  rules: [
    substitution,
    continuation,
    token(null, /\\./),
    token('operator', /(?<=^\s+)(?:@-?|-@)/),
    region('comment', {open: /(?<=\s)#/, line: true, rules: substitution}),
    quoted('"', {rules: substitution}),
    quoted("'", {prefix: /(?<!\w)/, escapes: [], rules: substitution}),
    token('variable', /\$(?:\w+|\{\w+}|[@*#?])/)
  ]
}

export default defineLanguage({
  name: 'just',
  aliases: ['justfile'],
  files: ['justfile', 'Justfile', 'JUSTFILE', '.justfile', '*.just'],
  shebangs: ['just'],
  word: /[A-Za-z_][\w-]*/,
  rules: [
    token(null, /^\s+/, {enter: recipeLine}),
    comment,
    token(['punctuation', 'attribute attr-name'], /(\[)([\w-]*)/, {enter: restOfLine}),
    token('operator', /[@?]/),
    word('variable', {before: ':=', enter: restOfLine}),
    word('keyword', {oneOf: 'alias export', before: /[\w-]+\s*:=/}),
    word('keyword', {oneOf: 'import mod set unexport', before: /[^:]*(?::=|$)|\??\s*['"]/, enter: restOfLine}),
    word('function definition', {enter: restOfLine})
  ]
})
