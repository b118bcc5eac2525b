// A shell's prompts, and the commands after them.
import {
  type Context,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rules,
  region,
  type State,
  token,
  unchanged,
  word
} from '../../src/grammar/index.ts'
import {heredocStart, lateHeredoc, shellCommands, shellWord, wrapperOption} from './shell-commands.ts'
import {output} from './transcripts.ts'

const afterUser: Context = Symbol()

/** The shell's prompt for more of an unfinished command. */
export const secondaryPrompt = token('prompt important', /^>(?!\S)/, {sets: unchanged})
/** A quote, a heredoc or a loop keeps the command open, at most until the next prompt. */
const prompts = [secondaryPrompt, token(null, /^(?=\$ |[\w.-]+@[\w.-]+:[^\s#$]*[#$] )/, {leave: true})]

const heredoc = region('heredoc-string string', {
  ...heredocStart,
  takes: ['text', 'text', 'text'],
  close: (_operator, _quoting, name) => pattern`(?<=^(?:> )?\t*)${name}$`,
  rules: prompts
})

export const command: State = shellCommands({
  dollar: '$',
  multiline: true,
  hasArguments: true,
  everywhere: prompts,
  unquoted: [
    lineComment(/(?<!\S)#/),
    token('punctuation', /\\$/, {joins: true, sets: unchanged}),
    // A heredoc's body comes before the rest of a pipeline.
    token('operator', /(?:\|\|?|&&)$(?<![^<]<<[- '"]*[\w'"]+ .*)/, {joins: true}),
    // A shift.
    token('operator', '<<', {before: /\d/, sets: operand}),
    lateHeredoc(heredoc, {line: true, word: shellWord, rules: () => command.rules}),
    heredoc,
    wrapperOption(neutral, token('variable', /\$\w+/)),
    word('parameter variable', {shape: /-[-\w.]*/, sets: unchanged}),
    word('number', {shape: /\d[\d.]*/}),
    word('function', {oneOf: 'sudo', after: neutral, sets: neutral})
  ]
})

const sign = /[#$%❯➜](?!\S)/
/** What follows the user's name in `me@host:~/dir` or `me@host dir `. */
const host = /@[\w.-]+(?::[^#$%]*| [^\s#$%]+ ?| )?/
/** `[me@host dir]` or a path. */
const directory = /\[[^[\]@~/]*[@~/][^[\]]*] ?|[~/][^\s#$%]* ?/
const shell = /(?:ba|k|z)?sh-[\d.]+/
const place = pattern`${directory}|[\w.-]+${host}|${shell}`

export const userSign = /[$%❯➜]/

export const shellPrompts: Rules = [
  // A sign with text right after it is output, so any other is a prompt's.
  token(null, /[#$%❯➜]\S.*/),
  token('prompt important', '#', {enter: command}),
  token(null, /^\s+/, {before: /\$ [a-z.]/}),
  token('prompt punctuation', pattern`^\([^()]+\) ?(?=${place}?${sign})`, {sets: neutral}),
  token('prompt punctuation', /[\w.-]+/, {before: pattern`(?<!\s)${host}${sign}`, sets: afterUser}),
  token('prompt punctuation', host, {after: afterUser}),
  token('prompt punctuation', pattern`(?:${directory}|${shell})(?=${sign})`)
]

/** The rest of a session, from its first prompt that is more than `#`. There a `#` that begins a line is none. */
export function userSession(prompts: Rules, hashLine: 'comment' | null): State {
  return {
    newline: neutral,
    rules: [token(hashLine, /^#.*/), prompts, token('prompt important', userSign, {enter: command}), output]
  }
}
