import {
  backslash,
  type Context,
  identifier,
  interpolation,
  neutral,
  operand,
  pattern,
  quoted,
  type Rule,
  type Rules,
  region,
  type TokenType,
  token,
  unchanged,
  word
} from '../../src/grammar/index.ts'
import {readPercent} from '../readers/ruby.ts'
import {asArgument, bareName, regexAhead} from './bare-calls.ts'
import {functionName, member, typeName} from './context.ts'
import {delimitedBy, delimiterTakes, labelledBody} from './delimited.ts'
import {verbatim} from './verbatim.ts'

/** After the `?` of a conditional, where `a:` is no label. */
const branch: Context = Symbol()

/** After the name in a `def`, or where its parameters or a block's go on. */
export const parameter: Context = Symbol()

/** After a label, whose colon is next. */
const labelled: Context = Symbol()

/** Where no literal begins, so that `/`, `%`, `?` and `<<` are operators or the names of methods. */
const noLiteral = {notAfter: [operand, bareName, member, functionName, typeName, parameter]}

const plainName = identifier()

/** A method's name may end in `?` or `!`, unless that begins `!=`. */
const suffix = /[?!](?!=(?![=>~]))/

/** A word and its suffix as one token. The suffix is no part of the word, since in `a!=b` it is an operator's. */
function suffixed(type: TokenType | null, sets: Context, options?: Parameters<typeof word>[1]): Rule {
  return word(null, {
    before: pattern`(?<!\s)${suffix}`,
    inside: true,
    enter: {type, rules: token(null, /[?!]/, {leave: true, sets})},
    ...options
  })
}

/** These go before all other words, since `nil?` and `include?` are no keywords. */
export const suffixedNames = [
  suffixed('function definition', parameter, {after: functionName}),
  suffixed('symbol', labelled, {notAfter: [member, branch], before: /[?!]:(?<!\s..)(?!:)/}),
  suffixed('keyword', neutral, {oneOf: 'defined', notAfter: member, before: /(?<!\s)\?/}),
  suffixed('function', operand, {before: /[?!]\((?<!\s..)/}),
  suffixed('method', bareName)
]

const operatorName = /\[]=?|\*\*|<=>|<<|>>|===?|[=!]~|[<>!]=|[-+!~]@?|[*/%&|^<>`]/

/** What follows the dollar in the globals that Ruby itself defines. */
const specialGlobal = /\d+|-\w|[~*$?!@/\\;,.=:<>"&`'+]/

export const variable = [
  token('variable', pattern`[$@]${plainName}`),
  token('variable', pattern`@@${plainName}|\$${specialGlobal}`)
]

export const label = [
  word('symbol', {notAfter: [member, branch], before: /(?<!\s):(?!:)/, sets: labelled}),
  token('operator separator', ':', {after: labelled})
]

/** A colon right after a value belongs to a conditional or to a quoted key. */
const valueEnd = /[\w)\]}"']/

export const symbol = token(
  'symbol',
  pattern`(?<!${valueEnd}):(?:(?:@@?|\$)?${plainName}${suffix}?(?:=(?![=>~]))?|\$[^\s\w]|\$\d+|${operatorName})`
)

const character = token('char', /\?(?:(?:\\[CM]-|\\c){0,2}(?:\\(?:u\{\w*}|\w+|.)|[^\s\w\\]|\w(?!\w)))/, noLiteral)

/** In a heredoc that has escapes, the line after a backslash is part of this one, and so is not the label. */
export function withJoinedLines(interpolated: Rules): Rules {
  return [token(null, /\\$/, {joins: true, enter: {line: true, rules: [backslash, interpolated]}}), interpolated]
}

/** Strings, commands, regexes, characters, quoted symbols and heredocs, with `code` in their interpolations. */
export function literals(code: Rules): Rules {
  const interpolated = [
    interpolation('#{', '}', code, {nests: '{'}),
    token('interpolation variable', pattern`#(?:(?:@@?|\$)${plainName}|\$${specialGlobal})`)
  ]
  const heredocText = withJoinedLines(interpolated)
  const flags = /[eimnosux]*/
  const regex = region('regex', {open: '/', ...delimitedBy('/', interpolated, flags), ...noLiteral})
  const percent = region('string', {
    open: /%([IQWiqrswx]?)([ -/:-@[-^`{-~])/,
    reads: readPercent,
    takes: [['expanded', 'literal', 'regex', 'symbol'], ...delimiterTakes],
    given: (form, ...delimiter) => ({
      type: form === 'regex' || form === 'symbol' ? form : 'string',
      ...(form === 'literal' || form === 'symbol'
        ? verbatim(delimiter)
        : delimitedBy(delimiter, interpolated, form === 'regex' ? flags : ''))
    }),
    ...noLiteral
  })
  const heredoc = region('heredoc-string string', {
    open: pattern`(<<[-~]?)(${plainName}|\d\w*|"[^"]*"|'[^']*'|\x60[^\x60]*\x60)`,
    openAs: 'string',
    nextLine: true,
    ...labelledBody(heredocText),
    ...noLiteral
  })
  return [
    token('string', /"[^"#\\]*"/),
    token('string', /'[^'\\]*'/),
    quoted('"', {multiline: true, rules: interpolated}),
    region('string', {open: "'", ...verbatim("'")}),
    quoted('`', {multiline: true, rules: interpolated}),
    region('symbol', {open: pattern`:"(?<!${valueEnd}..)`, ...delimitedBy('"', interpolated)}),
    region('symbol', {open: pattern`:'(?<!${valueEnd}..)`, ...delimitedBy("'")}),
    regex,
    asArgument(regex, pattern`\/\/|${regexAhead}`),
    percent,
    asArgument(percent, /%[a-zA-Z([{<|"'/]/),
    heredoc,
    // `list <<item` appends, so here a label must look like one.
    asArgument(heredoc, /<<(?:[-~]\D|["'`A-Z_]|eo|end)/),
    character,
    asArgument(character, /\?(?:\\|.(?! *:)(?:[\s,)]|$))/)
  ]
}

/** What follows `def` or a dot, where an operator or a backtick is a method's name. */
export const methodNames = [
  word('keyword', {oneOf: 'self', after: functionName, before: '.', sets: unchanged}),
  word(null, {after: functionName, before: /\.(?!\.)/, sets: unchanged}),
  token('punctuation', '.', {after: functionName, sets: unchanged}),
  word('function definition', {after: functionName, sets: parameter}),
  token('function definition', operatorName, {after: functionName, sets: parameter}),
  token('operator', operatorName, {after: member, sets: bareName})
]

export const number = token(
  'number',
  /(?:0[box][\da-f_]+|0d[\d_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d[\d_]*)?)(?:(?:ri?|i)\b)?/i
)

/** Those that may open a literal stand apart from the operator before them, as in `a=/b/`. */
export const operators = [
  token('operator', '&.', {sets: member}),
  token('operator range', /\.\.\.?/),
  token('operator arrow', '=>'),
  token('operator', /<=>|<<?=?|[/%]=?/),
  token('operator', /[-+*=>!&|^~]+/),
  token('operator', '?', {sets: branch}),
  token('punctuation', '::', {sets: member}),
  token('operator', ':')
]

export const punctuation = [
  token('punctuation', '.', {before: /$/, sets: member, joins: true}),
  token('punctuation', '.', {sets: member}),
  token('punctuation', /[{[(,;]/),
  token('punctuation', /[)\]}]/, {sets: operand}),
  backslash
]
