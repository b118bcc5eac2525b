import {
  type Context,
  neutral,
  operand,
  pattern,
  type RegionOptions,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  word
} from '../../src/grammar/index.ts'
import {readHeredoc} from '../readers/shell.ts'
import {builtins, declarations, jumps, toolsWithSubcommands} from './shell-tools.ts'

/** Before the first word of a command line, where the host language may have marks of its own. */
export const firstWord: Context = Symbol()
const loopVariable: Context = Symbol()
const subcommand: Context = Symbol()
const commandStart = [firstWord, neutral]

interface Host {
  /** How the shell's dollar is written. */
  dollar: string
  /** What the host reads before the shell does, even between quotes. It includes the joining of lines. */
  everywhere: Rules
  /** The host's rules outside quotes. */
  unquoted: Rules
  /** A quote, a substitution or a compound command that is left open goes on in the next line. */
  multiline?: boolean
  /** Bare words are typed as Bash's own grammar types them. */
  hasArguments?: boolean
}

export const shellWord = /[^\s;&|<>()'"`$\\=]+/

const phrase = /[a-z][-\w./:|#]*(?:[ '][a-z][-\w./:|#]*)*/i

/** What a reader is to fill in, as `<your team's key>`. One word before a file, as in `<<EOF>> log`, is a heredoc. */
export const placeholder: Rules = [
  pattern`(<)(${phrase})(>)(?!\w)`,
  pattern`(<<)(?!\w+>> *[\w"$./~])(${phrase})(>>)`
].map((match) => token(['operator', 'argument', 'operator'], match, {sets: operand}))

export const heredocStart = {
  open: /(<<-?)(\s*)((?:[^\s;&|<>()'"`]|'[^']*'|"[^"]*")+)/,
  openAs: ['operator', null, 'string'],
  nextLine: true,
  reads: readHeredoc
} satisfies Partial<RegionOptions>

/** Where a heredoc's line leaves a quote open, its body waits for the line on which the command ends. */
export function lateHeredoc(heredoc: Rule, restOfCommand: State): Rule {
  const body = heredoc.enter as (...groups: string[]) => State
  const rest = token(null, /(?=.)/, {enter: restOfCommand})
  return {
    ...heredoc,
    before: /(?:[^'"#)<\\]|'[^']*'|"[^"\\]*"){0,200}(?:'[^']*|"[^"]*)$/,
    nextLine: false,
    enter: (...groups) => ({rules: [token(null, /^/, {leave: true, enter: body(...groups)}), rest]})
  }
}

/** An option of `sudo`, `env` or `xargs` with its value, after which the command is still to come. */
export function wrapperOption(context: Context, rules: Rules): Rule {
  return region(null, {
    open: /(-[A-Za-z]*[CDILdgu]|-[Pn](?= \d)|--user|--group)( +)(?!-)/,
    openAs: ['parameter variable', null],
    close: /(?=[\s;&|)`])/,
    line: true,
    after: context,
    leaves: context,
    rules
  })
}

/**
 * A line of shell commands inside another language: keywords, commands, strings, variables and comments.
 * Such lines are short, so starting Bash's own grammar for each would cost more than reading it.
 */
export function shellCommands({dollar, everywhere, unquoted, multiline, hasArguments}: Host): State {
  const line = !multiline
  const escaped = token(null, /\\./, {sets: operand})
  const bareDollar = token(null, dollar, {sets: operand})
  const substitution = (open: string, close: string, nests?: string): Rule =>
    region(null, {open, close, nests, line, marks: 'variable', word: shellWord, rules: () => commands})
  const expansions = [
    token('variable', pattern`${dollar}\w+`),
    token('variable', pattern`${dollar}(?:[-!#*?@]|${dollar}|\{(?:[^{}]|\{[^{}]*})*}|\(\([^()]*\)\))`),
    substitution(`${dollar}(`, ')', '('),
    substitution('`', '`')
  ]
  const wordParts = [
    escaped,
    // Most strings hold nothing that the shell or its host reads, and need no state.
    token('string', /"[^"\\$`]*"|'[^'\\$]*'/),
    region('string', {open: '"', close: '"', line, rules: [everywhere, escaped, expansions, bareDollar]}),
    region('string', {open: "'", close: "'", line, rules: [everywhere, bareDollar]}),
    region('string', {open: `${dollar}'`, close: "'", line, rules: [everywhere, escaped]}),
    expansions,
    bareDollar
  ]
  /** The word after an assignment's value can still be a command. */
  const value: State = {
    line: true,
    rules: [
      token(null, /\s+/, {leave: true, sets: neutral}),
      token('punctuation', /;[;()]*/, {leave: true}),
      token(null, /(?=[&|)])/, {leave: true, sets: neutral}),
      everywhere,
      placeholder,
      wordParts
    ]
  }
  /** From the word that begins a loop, a condition or a group to the one that ends it. */
  const compound: State = {
    newline: neutral,
    word: shellWord,
    rules: () => [
      word('keyword control-flow', {oneOf: 'done esac fi', after: commandStart, leave: true}),
      token('punctuation', /}(?![^\s;&|)])/, {after: commandStart, leave: true}),
      commands
    ]
  }
  const opens = multiline ? {enter: compound} : {}
  const subject: State = {
    line: true,
    rules: [everywhere, wordParts, word('keyword control-flow', {oneOf: 'in', leave: true, sets: operand, ...opens})]
  }
  const commands: Rules = [
    everywhere,
    placeholder,
    unquoted,
    token('comment', /(?<![^\s;&|(@])#(?:[^\\]|\\.)*/),
    wordParts,
    token('operator', /[&|]+/),
    token('operator', /[<>][<>&|]*/, {sets: operand}),
    token('punctuation', /[;()]+/),
    token('operator', '=', {after: neutral, enter: value}),
    word('variable', {after: commandStart, before: '=', sets: neutral}),
    word('keyword control-flow', {oneOf: 'if until while', after: commandStart, ...opens}),
    word('keyword control-flow', {oneOf: 'do done elif else esac fi then', after: commandStart}),
    word('keyword', {oneOf: 'time', after: commandStart}),
    word('keyword control-flow', {oneOf: 'for select', after: commandStart, sets: loopVariable, ...opens}),
    word('keyword', {oneOf: 'case', after: commandStart, enter: subject}),
    word('keyword control-flow', {oneOf: 'in', after: loopVariable, sets: operand}),
    word('variable', {after: loopVariable, sets: loopVariable}),
    multiline ? token('punctuation', /(?<![^\s)])\{(?!\S)/, opens) : undefined,
    token('punctuation', /[!{}](?![^\s;&|)])/, {after: commandStart}),
    word('punctuation', {oneOf: '[ [[ ] ]]', sets: operand}),
    word('builtin class-name', {oneOf: `exec ${builtins} ${jumps} ${declarations}`, after: commandStart}),
    word('function', {oneOf: toolsWithSubcommands, after: commandStart, sets: subcommand}),
    word(hasArguments ? 'function argument' : 'function', {after: subcommand, shape: /[a-z][a-z-]*/}),
    word('function', {after: commandStart}),
    hasArguments ? word('argument') : undefined
  ]
  return {type: 'language-bash', line: true, word: shellWord, rules: commands}
}
