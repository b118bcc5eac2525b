import {
  type Context,
  defineLanguage,
  lineComment,
  operand,
  quoted,
  type State,
  token,
  word,
  words
} from '../src/grammar/index.ts'
import bash from './bash.ts'

const lineStart: Context = Symbol()

const expansion = token('variable', /%[%A-Za-z]|\$\{\w+\}/)
const comment = lineComment(/(?<!\S)#/)
const string = quoted('"', {rules: expansion})

const hosts: State = {
  line: true,
  rules: [comment, string, token('operator', /[!*=?]/), token('class-name', /[^\s!*?]+/)]
}

/** The files of OpenSSH's client and server. A keyword is known by its place: first on a line. */
export default defineLanguage({
  name: 'ssh-config',
  aliases: ['sshconfig', 'ssh_config', 'sshd-config', 'sshd_config'],
  files: ['ssh_config', 'sshd_config', 'ssh-config', 'sshd-config'],
  uses: [bash],
  word: /[^\s"$%,=]+/,
  ignoreCase: true,
  begin: lineStart,
  newline: lineStart,
  rules: [
    comment,
    word('keyword control-flow', {after: lineStart, oneOf: 'host', enter: hosts}),
    word('keyword control-flow', {after: lineStart, oneOf: 'match'}),
    token(['keyword', null, 'operator'], /((?:force|local|proxy|remote)command)\b(\s*)(=)?/i, {
      after: lineStart,
      enter: {line: true, embed: 'bash'}
    }),
    word('keyword', {after: lineStart, sets: operand}),
    string,
    expansion,
    words({boolean: 'no yes', constant: 'any ask auto none'}),
    word('number', {shape: /\d[\d.:]*[dhmsw]?/}),
    word('plain-value'),
    token('operator', '='),
    token('punctuation', ',')
  ]
})
