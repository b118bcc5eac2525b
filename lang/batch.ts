import {
  type Context,
  defineLanguage,
  pattern,
  quoted,
  type State,
  token,
  unchanged,
  word,
  words
} from '../src/grammar/index.ts'
import {cmdPrompt, transcript} from './parts/transcripts.ts'

/** Where a command may begin. */
const command: Context = Symbol()

/** After `if` and its switches. */
const condition: Context = Symbol()

/** After `in`, where parentheses hold values. */
const loopSet: Context = Symbol()

const jump: Context = Symbol()
const assignment: Context = Symbol()

const commands = `assoc break cd chdir cls color copy date del dir endlocal erase exit for ftype md mkdir mklink move
  path pause popd prompt pushd rd ren rename rmdir setlocal shift start time type ver verify vol`

const variables = [
  token('variable', /%%(?:~[a-z]*(?:\$\w+:)?)?[a-z]|%(?:~[a-z]*(?:\$\w+:)?)?[\d*]/i),
  token(null, '%%'),
  token('variable', /%[^\s%"][^%]*%|![^\s!=][^!]*!/)
]
const escapes = [token(null, /\^./), token(null, /\^$/, {joins: true})]
const string = quoted('"', {escapes: [], rules: variables})
const redirection = token('operator', /[<>]+(?:&\d)?/)
const number = word('number', {shape: /0x[\da-f]+|\d+/i})

/** What `echo` prints is text up to the next command, whatever words it holds. */
const text: State = {
  line: true,
  rules: [
    token(null, /(?=[&|]|\)\s*(?:$|else\b|[&|>]))/i, {leave: true}),
    token(null, /\([^()%!&|<>]*\)/),
    escapes,
    variables,
    string,
    token('number', /(?<=\s)\d(?=>)/),
    redirection
  ]
}

const script: State = {
  newline: command,
  rules: [
    token('comment', /::.*/, {after: command}),
    token('comment', /rem(?![^\s,;=/]).*/i, {after: command}),
    token('comment', /rem(?<=\bif\s.{1,200}\srem)(?!\S).*/i, {notAfter: [assignment, condition, jump]}),
    token('label property', /:[^\s:&|<>)]+/, {after: [command, jump]}),
    string,
    variables,
    escapes,
    word('label property', {after: jump}),
    word('keyword', {oneOf: 'echo title', enter: text, notAfter: assignment, before: /(?<![-/\\.]\w+\s*)/}),
    word('keyword', {oneOf: 'if', sets: condition}),
    word('keyword', {oneOf: 'not', after: condition, sets: condition}),
    word('keyword', {oneOf: 'cmdextversion defined errorlevel exist', after: condition}),
    token('parameter attr-name', /(?<!\S)\/[a-z?][-\w]*/i, {sets: unchanged}),
    word('variable', {after: assignment}),
    word('keyword', {oneOf: 'call goto', sets: jump, before: /:|(?<=goto\s+)\w/i}),
    word('keyword', {oneOf: 'set', sets: assignment}),
    word('keyword', {oneOf: 'call do else goto', sets: command}),
    word('keyword', {oneOf: 'in', before: '(', sets: loopSet}),
    token('punctuation', '(', {after: loopSet}),
    words({operator: 'equ geq gtr leq lss neq'}),
    // A condition has no mark at its end, so these count wherever they stand alone.
    word('keyword', {oneOf: commands, before: /(?<![-/\\.]\w+\s*)/}),
    number,
    word('keyword', {after: command, before: /(?!:)/}),
    token('operator', /[&|@]+/, {sets: command}),
    redirection,
    token('operator', /[=+*]+/),
    token('punctuation', '(', {sets: command}),
    token('punctuation', /[),]/)
  ]
}

/** A program with a full path whose output is redirected, which looks like a prompt. */
const redirected = /[^>]*(?: \d|\.(?:bat|cmd|exe)\b[^>]*)>/i

export default defineLanguage({
  name: 'batch',
  aliases: ['bat', 'batchfile', 'cmd', 'dos', 'dosbatch', 'winbatch'],
  files: ['*.bat', '*.cmd'],
  ignoreCase: true,
  word: /[\w\xaa-\uffff][-\w\xaa-\uffff]*/,
  // The first line tells a session from a script.
  rules: [
    {...transcript(cmdPrompt), before: pattern`(?!${redirected})`},
    token(null, /(?=\S)/, {enter: script, sets: command})
  ]
})
