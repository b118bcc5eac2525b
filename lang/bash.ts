import {
  type Context,
  defineLanguage,
  lineComment,
  neutral,
  operand,
  pattern,
  quoted,
  type RegionOptions,
  type Rule,
  type Rules,
  region,
  type State,
  type TokenType,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {hashbang} from './parts/c-family.ts'
import {functionName} from './parts/context.ts'
import {heredocStart, lateHeredoc, placeholder, wrapperOption} from './parts/shell-commands.ts'
import {shellPrompts, userSession} from './parts/shell-prompts.ts'
import {builtins, declarations, jumps, toolsWithSubcommands} from './parts/shell-tools.ts'

// A command begins in the `neutral` context, and its arguments are read in `operand`.

/** After an assignment: a command's name may come, but no reserved word. */
const prefixed: Context = Symbol()
/** After a wrapper such as `sudo`, whose argument is a command. */
const wrapped: Context = Symbol()
const loopVariable: Context = Symbol()
/** After a tool such as `git`, whose next word says what it is to do. */
const subcommand: Context = Symbol()
/** After a built-in such as `local`, whose arguments are names. */
const declared: Context = Symbol()
/** At the start of a test, where `-d` is an operator. */
const tested: Context = Symbol()
const commandStart = [neutral, prefixed, wrapped]

/** A hash after an escaped blank is still inside the word. */
const backslash = [
  token(null, /\\.#?/, {sets: operand}),
  token('punctuation escape', '\\', {joins: true, sets: unchanged})
]
const comment = lineComment(/(?<!\S)#/)
const script: State = {newline: neutral, rules: () => commands}

function bracketed(open: RegionOptions['open'], close: string, rules: Rules, options?: Partial<RegionOptions>): Rule {
  return region(null, {open, close, rules, marks: 'punctuation', ...options})
}

const shellVariable = /(?:BASH\w*|E?UID|HOME|IFS|LANG|PATH|PS\d|PWD|SHELL|TERM|USER)\b/
const variable = [
  token('variable', /\$[a-z_]\w*/),
  token('variable', /\$[-\d!#$*?@]/),
  token('constant', pattern`\$${shellVariable}`),
  token('variable', /\$[A-Z]\w*/)
]

const arithmetic: Rules = [
  () => wordParts,
  bracketed('(', ')', () => arithmetic),
  bracketed('[', ']', () => arithmetic),
  token('number', /(?<!\w)\d[\w#@]*/),
  token('operator', /[-+*/%=<>!&|^~?:]+/),
  token('punctuation', /[,;]/)
]

/** It follows a name directly, and leaves the context as the name did. */
const subscript = bracketed('[', ']', arithmetic, {after: neutral, leaves: neutral})

/** `((a) | b)` turns out to be a subshell in a subshell when its first parenthesis closes alone. */
function arithmeticOrSubshell(parenthesized: Rule): Rules {
  return [arithmetic, token('punctuation', ')', {leave: true, enter: parenthesized.enter})]
}

/** A subscript or an operator can only follow the name. The rest is a word, in which `#` starts no comment. */
const parameterRules: Rules = [
  token('operator', /(?<=\{)[!#](?!})/),
  token('constant', shellVariable, {after: neutral, sets: neutral}),
  token(null, /\w+/, {after: operand}),
  token(null, /(?<=\$\{[!#]?)(?:\w+|[-!#$*?@])/),
  subscript,
  token('operator', /:[-=?+]?|[-=?+@]|[#%/^,][#%/^,]?/, {sets: operand, after: neutral}),
  () => wordParts
]

/** The closing backtick ends even a comment or an assignment's value. */
const backticked = [token('comment', /(?<![^\s`])#[^`]*/), token('variable', /\w+/, {before: /(?<!\s)=/}), script.rules]

/** All that begins with a dollar or a backtick. `type` is that of the code in it. */
function expansions(type: TokenType): Rules {
  const code = (open: string, close: string, rules: Rules, options?: Partial<RegionOptions>): Rule =>
    region(type, {open, close, rules, ...options})
  const substitution = code('$(', ')', script.rules, script)
  return [
    code('$((', '))', arithmeticOrSubshell(substitution)),
    substitution,
    code('$[', ']', arithmetic),
    code('`', '`', backticked, {newline: neutral}),
    token('variable', /\$\{[a-z_]\w*}/),
    region('variable', {open: '${', close: '}', rules: parameterRules}),
    variable
  ]
}

const interpolated = [token(null, /\\./), expansions('interpolation variable')]

const wordParts: Rules = [
  backslash,
  token('string', /'[^']*'/),
  quoted("'", {multiline: true, escapes: []}),
  quoted("'", {multiline: true, prefix: '$'}),
  ['"', '$"'].map((open) =>
    region('string', {open, close: '"', escapes: token(null, /\\["$`\\]/), rules: interpolated})
  ),
  expansions('variable')
]

/** In a glob or a regular expression, where blanks and hashes are ordinary characters. */
const group: Rule = bracketed('(', ')', () => [group, wordParts, token('operator', '|')])

/** Zsh's `(#i)` and its like, which may stand wherever a pattern does. */
const globFlags = token(null, /\(#[a-ceilmqsuBIMU][^\s()]*\)/, {sets: operand})

/** A group follows a mark of Bash's extended globs, or has Zsh's hash for flags inside or for repetition after it. */
const globGroup = {...group, match: /\((?:(?<=[?*+@!]\()|(?=\(?#|[^\s()]*\)#))/, after: [operand, subcommand]}

/** The line after a backslash is part of this one, and so is not the delimiter. */
const joinedLine = token(null, /\\$/, {
  joins: true,
  enter: {line: true, rules: [token(null, /\\$/, {joins: true}), interpolated]}
})

/** Quoting any part of the delimiter turns expansions off. A substitution may close right after the delimiter. */
const heredocBody = (operator: string, quoting: string, end: string) => ({
  close: pattern`^${operator === '<<' ? '' : /\t*/}${end}(?=$|\x60|\)"?$)`,
  rules: quoting === 'bare' ? [joinedLine, interpolated] : []
})

const heredoc = region('string', {
  ...heredocStart,
  takes: [['<<', '<<-'], ['bare', 'quoted'], 'text'],
  given: heredocBody
})

/** A number, a version or an address. */
const number = word('number', {shape: /(?<![^\s=(])\d+(?:\.\d+){0,3}/})
const bareWord = word('argument', {notAfter: tested})
const assignmentOperator = ['=', '+='].map((operator) => token('operator assignment', operator, {sets: operand}))

const argument: Rules = [
  comment,
  wordParts,
  number,
  token('operator', /!(?!\S)/, {sets: unchanged}),
  word('parameter variable logical', {after: tested, shape: /-[a-z]/i, sets: unchanged}),
  word('parameter variable', {shape: /(?<!\S)-(?:-?[a-z][-\w.]*|-)/i, sets: unchanged}),
  token(['operator option', 'option'], /(=(?<=(?<!\S)--[-\w.]{1,60}=))((?!\d+\b)[^\s;&|<>()'"`$\\]+)?/, {
    sets: unchanged
  }),
  token('operator', /[!=]=|=/, {sets: operand}),
  token('punctuation', /[[\]{}]/, {sets: operand})
]

const array = bracketed(/(?<==)\(/, ')', [lineComment(/(?<==\()#/), group, argument, bareWord])

/** Lasts from the name to the end of the value, so that the word after it can be a command. */
function assignment(openAs: TokenType, after: Context[], leaves: Context): Rules {
  const general = region(null, {
    open: /[a-z_]\w*/i,
    before: /(?<!\s)(?:\[\S{1,80}]|\[[^[\]]*])?\+?=/,
    openAs,
    close: /(?=[\s;&|<>)])/,
    line: true,
    after,
    leaves,
    escapes: placeholder,
    rules: [subscript, assignmentOperator, array, group, wordParts, number, bareWord]
  })
  // A shape must end where the word does, so taking a blank rules one out with no need to look behind.
  return [{...general, words: true, match: /[a-z_]\w*\s?/i, before: '='}, general]
}

const conditional = bracketed(
  /\[\[(?!\S)/,
  ']]',
  [
    region(null, {
      open: /(=~)(\s*)/,
      openAs: ['operator', null],
      close: /(?=\s)/,
      line: true,
      rules: [group, wordParts]
    }),
    argument,
    token('operator', /[&|<>]/, {sets: tested}),
    token('punctuation', /[()]/)
  ],
  {after: neutral, sets: tested, leaves: neutral, escapes: token('punctuation', /(?<![\s)])]/)}
)

const caseClause: State = {
  ...script,
  rules: [
    token('punctuation', /;;&?|;&/, {leave: true}),
    word('keyword control-flow', {oneOf: 'esac', after: neutral, leave: 2}),
    script.rules
  ]
}

/** The subject and the patterns of a `case`. A pattern's parenthesis has no partner, so must not end a `$(`. */
const casePatterns: State = {
  rules: [
    word('keyword control-flow', {oneOf: 'in', after: operand, before: /(?![|)])/}),
    word('keyword control-flow', {oneOf: 'esac', after: neutral, leave: true}),
    globFlags,
    {...group, after: operand},
    token('punctuation', '('),
    token('punctuation', ')', {enter: caseClause}),
    token('operator', '|', {sets: operand}),
    argument,
    word('label')
  ]
}

const subshell = bracketed('(', ')', script.rules, {...script, leaves: neutral})

const redirection = /<<<|[<>]&[-\d]*|>[>|]?|<(?!<)/

const commands: Rules = [
  lineComment('#', {after: neutral}),
  assignment('variable', commandStart, prefixed),
  assignment('variable', [declared], declared),
  assignment('variable argument', [operand, tested], operand),

  words(
    {keyword: 'coproc time', 'keyword control-flow': 'do done elif else esac fi if then until while'},
    {after: neutral}
  ),
  word('keyword', {oneOf: 'case', after: neutral, enter: casePatterns}),
  word('keyword control-flow', {oneOf: 'for select', after: neutral, sets: loopVariable}),
  word('keyword', {oneOf: 'function', after: neutral, sets: functionName}),
  word('keyword control-flow', {oneOf: 'in', after: neutral, sets: operand}),
  word('variable', {after: loopVariable, sets: neutral}),
  word('function definition', {after: functionName, sets: neutral}),

  conditional,
  bracketed('((', '))', arithmeticOrSubshell(subshell), {notAfter: [operand, declared, tested], leaves: neutral}),
  bracketed(/[<>]\(/, ')', script.rules, script),
  token('punctuation', '[', {after: neutral, sets: tested}),
  token('punctuation', /[{}]/, {after: neutral}),
  token('punctuation', /[;)]/),
  token('punctuation', /\(\)|\(\s+\)/),
  globFlags,
  globGroup,
  subshell,
  placeholder,
  [redirection, pattern`\d(?:\d*${redirection})|&>>?`].map((match) => token('operator', match, {sets: operand})),
  lateHeredoc(heredoc, {line: true, rules: script.rules}),
  heredoc,
  token('operator', /\|&?/),
  token('operator separator', '&'),
  wrapperOption(wrapped, [placeholder, wordParts, number, bareWord]),
  argument,

  words({boolean: 'false true'}),
  word('builtin class-name', {oneOf: 'builtin command exec', after: commandStart, sets: wrapped}),
  word('builtin class-name', {oneOf: builtins, after: commandStart}),
  word('builtin class-name control-flow', {oneOf: jumps, after: commandStart}),
  word('builtin class-name declaration', {oneOf: declarations, after: commandStart, sets: declared}),
  word('variable', {after: declared, shape: /\w+/, sets: declared}),
  word('function', {oneOf: 'env nohup sudo xargs', after: commandStart, sets: wrapped}),
  word('function argument', {oneOf: toolsWithSubcommands, after: wrapped, sets: subcommand}),
  word('function argument', {after: wrapped}),
  word('function', {oneOf: toolsWithSubcommands, after: commandStart, sets: subcommand}),
  word('function argument', {after: subcommand, shape: /(?<!\s-\S{1,40} )[a-z][a-z-]*/}),
  word('function definition', {after: neutral, before: '()'}),
  word('function', {after: commandStart}),
  bareWord
]

export default defineLanguage({
  name: 'bash',
  aliases: ['sh', 'shell', 'envrc', 'ksh', 'shell-script', 'shellscript', 'zsh'],
  files: ['*.sh', '*.bash', '*.ksh', '*.zsh', '.bashrc', '.bash_profile', '.profile', '.zshrc', 'PKGBUILD'],
  shebangs: ['ash', 'bash', 'dash', 'ksh', 'sh', 'zsh'],
  word: /[^\s;&|<>()'"`$\\=[\]{}]+/,
  // The first command tells a session from a script.
  rules: [
    hashbang,
    lineComment('#'),
    token(null, /(?=(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+:[^\s#$]*)?[$❯➜] |^% )/, {
      enter: userSession(shellPrompts, 'comment')
    }),
    token(null, /(?=\S)/, {enter: script, sets: neutral})
  ]
})
