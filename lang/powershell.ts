import {
  defineLanguage,
  identifier,
  interpolation,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rules,
  region,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import {functionName, member, typeName} from './parts/context.ts'
import {declaredType} from './parts/names.ts'
import {powershellPrompt, transcript} from './parts/transcripts.ts'

const comments = [region('comment', {open: '<#', close: '#>'}), lineComment('#')]

/** The backtick escapes, in strings and out of them. A backslash is an ordinary character. */
const escapes = [token(null, /`./), token(null, /`$/, {joins: true})]

/** The shell's own variables. */
const automatic = /\$(?:_|args|error|input|lastexitcode|matches|myinvocation|this)\b/i
const scriptFacts = /\$ps(?:boundparameters|cmdlet|commandpath|home|item|scriptroot|versiontable)\b/i

const variable = [
  token('variable predefined', pattern`${automatic}|${scriptFacts}`),
  token('variable', /\$(?:\{(?:`.|[^`}])*\}?|(?:\w+:(?=\w))?[\p{L}\w]+|[$?^])/u)
]
const expansions = [variable, interpolation('$(', ')', () => rules, {newline: neutral})]

/** Typographic quotes count as plain ones. */
const double = /["“-„]/
const single = /['‘-‛]/

const strings = [
  region('string', {open: /@"(?=\s*$)/, close: /^"@/, escapes, rules: expansions}),
  region('string', {open: /@'(?=\s*$)/, close: /^'@/}),
  region('string', {open: double, close: double, escapes, rules: expansions}),
  region('string', {open: single, close: single})
]

const number = /(?:0x[\da-f]+|0b[01]+|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(?:u?[lsy]|[dnu])?(?:[gkmpt]b)?/i

const inner = {marks: 'punctuation', newline: neutral, rules: () => rules} as const

const members = [
  token('punctuation', /(?:(?<=[\w"')\]}])\.|::)(?=[a-z_])|\.(?=[a-z_]\w*\()/i, {sets: member}),
  token('function method', /[a-z_]\w*/i, {after: member, before: /(?<!\s)\(/}),
  token('member', /[a-z_]\w*/i, {after: member})
]

/** What reads alike in an expression and among a command's arguments. */
const values = [
  comments,
  strings,
  escapes,
  token('variable boolean', /\$false\b/i),
  token('variable boolean', /\$true\b/i),
  token('variable null', /\$null\b/i),
  variable,
  token('variable', /@\w+/),
  ['(', /[$@]\(/].map((open) => region(null, {...inner, open, close: ')'})),
  ['{', '@{'].map((open) => region(null, {...inner, open, close: '}', leaves: neutral})),
  members
]

const bareText = /[^\s"$&'(),;>[\]`{|}‘-„]/

/** After a command's name, bare words are text: `echo if a#b` has no keyword and no comment. */
const commandArguments: State = {
  line: true,
  rules: [
    token(null, /(?=[);|}]|&&)/, {leave: true}),
    token(null, pattern`#(?<=(?:\w|\$\{[^{}]{1,80}})#)${bareText}*`),
    values,
    token('operator', /[\d*]?>>?(?:&\d)?|--?(?=[a-z])/i),
    token(['operator', null], /(--%)([^|]*)/),
    token('number', pattern`${number}(?![^\s),;|}])`),
    token('punctuation', /[,[\]]/),
    token(null, pattern`${bareText}+`)
  ]
}

const command = {notAfter: operand, enter: commandArguments}

const typeRules: Rules = [
  region(null, {open: '[', close: ']', line: true, rules: () => typeRules}),
  region(null, {open: '(', close: ')', rules: [word('parameter', {notAfter: member}), () => rules]})
]

/** A type or an attribute. A bracket that touches a value indexes it. */
const bracketed = {open: /\[(?<![\w"')}]\[)(?=[a-z_])/i, close: ']', line: true, leaves: neutral, rules: typeRules}
const attribute = region('namespace attribute', {...bracketed, open: '[', before: /[a-z][\w.]*\(/i})
const type = region('namespace', bracketed)

const comparison = /[ci]?(?:eq|ne|[gl][et]|(?:not)?(?:contains|in|like|match)|replace|split)/i

/** A type's name and those of its bases. The members of an enumeration are no commands. */
const header: State = {
  line: true,
  rules: [token(null, /(?=[#;{}])/, {leave: true}), word('class-name'), token('punctuation', /[,.:]/)]
}

const enumeration: State = {
  rules: [token('punctuation', '}', {leave: true}), token('punctuation', '{'), declaredType, word(null), () => rules]
}

const keywords = [
  word('property', {notAfter: operand, before: '='}),
  word('keyword declaration', {oneOf: 'configuration filter function workflow', notAfter: operand, sets: functionName}),
  word('keyword', {oneOf: 'class', notAfter: operand, enter: header}),
  word('keyword', {oneOf: 'enum', notAfter: operand, before: /\w/, sets: typeName, enter: enumeration}),
  word('keyword', {oneOf: 'break continue', sets: operand}),
  token('label symbol', /:(?<=(?:^|[\s;{]):)\w+/, {sets: neutral}),
  word('keyword', {oneOf: 'using', notAfter: operand, enter: commandArguments}),
  word('keyword', {oneOf: 'foreach', before: /[(-]|$/}),
  words({
    keyword: `begin catch clean data default do dynamicparam else elseif end exit finally for if
      in param process return switch throw trap try until while`,
    'keyword modifier': 'hidden static'
  })
]

const rules: Rules = [
  token(['keyword modifier', 'punctuation'], /(global|local|private|script)(:)/i, {
    after: functionName,
    sets: functionName
  }),
  word('function definition', {after: functionName}),
  token('number', pattern`${number}(?!\w)`),
  token('operator', '..'),
  values,
  attribute,
  type,
  keywords,
  word('function', {before: /(?<!\s)\(/}),
  token('function', /(?:\.{1,2}[/\\]|[a-z]:\\|[a-z][\w-]{0,80}(?:#|[.\\](?=\w))|\d+[a-z])[\w#./\\-]*/i, command),
  word('function', command),
  token('operator', /[%?](?=\s)/, command),
  token('operator comparison', pattern`-(?:${comparison}|as|is(?:not)?|join)\b`, {sets: neutral}),
  token('operator logical', /-(?:b?(?:and|not|x?or)|sh[lr])\b/i, {sets: neutral}),
  token('operator', /-f\b/i),
  token(['operator', null], /(-)([a-z]+)/i, {sets: operand}),
  token('operator', /[-+*/%=!<>&?]/),
  token('punctuation', /[,.:;[|]/),
  token('punctuation', /[)\]}]/, {sets: operand})
]

/** Outside strings and arguments, a bracket has no state to return to. */
const outerBrackets = [token('punctuation', /[({}]/, {sets: neutral}), token('punctuation', ')', {sets: operand})]

export default defineLanguage({
  name: 'powershell',
  aliases: ['posh', 'ps', 'ps1', 'psm1', 'pwsh'],
  files: ['*.ps1', '*.psd1', '*.psm1'],
  shebangs: ['pwsh', 'powershell'],
  ignoreCase: true,
  word: identifier('', '-'),
  newline: neutral,
  rules: [transcript(powershellPrompt), outerBrackets, rules]
})
