import {
  defineLanguage,
  lineComment,
  neutral,
  operand,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token,
  unchanged,
  word
} from '../src/grammar/index.ts'
import bash from './bash.ts'
import {firstWord, shellCommands} from './parts/shell-commands.ts'
import {shellVariable} from './parts/shell-words.ts'
import {readDockerHeredoc} from './readers/docker.ts'

function heredoc(body: State): Rule {
  return region(body.type ?? null, {
    // Not a placeholder, such as `<<your key>>`.
    open: /(?<!\S)(\d?<<-?)(?![-\w .']*\w>>)(["']?[a-z_][\w.-]*["']?)/i,
    openAs: ['operator', 'string'],
    nextLine: true,
    embed: body.embed,
    closeAs: 'string',
    reads: readDockerHeredoc,
    takes: [['flush', 'indented'], 'text'],
    close: (margin, label) => pattern`^${margin === 'indented' ? /\t*/ : ''}${label}$`
  })
}

const text = heredoc({type: 'string'})
const script = heredoc({embed: 'bash'})

const flag = token(['property option', 'punctuation', 'string argument'], /(--[\w-]+)(=?)((?:"[^"]*"|[^\s"\\`])*)/, {
  after: neutral,
  sets: unchanged
})

function instructions(escapeMark: string, hasShell: boolean): State {
  /** Docker drops the line's end and any comments and blank lines after it, so the shell never sees them. */
  const continuation = region(null, {
    open: pattern`(?<!${escapeMark})${escapeMark}(?=\s*$)`,
    openAs: 'operator escape',
    close: /^(?!\s*(?:#|$))/,
    sets: unchanged,
    leaves: unchanged,
    rules: lineComment('#')
  })
  const escapes = [continuation, token(null, pattern`${escapeMark}["$']`), token(null, pattern`${escapeMark}{2}`)]
  const line = (...rules: Rules[]): State => ({line: true, rules: [escapes, rules]})
  const values = [
    region('string', {open: '"', close: '"', line: true, escapes, rules: shellVariable}),
    region('string', {open: /(?<!\w)'/, close: "'", line: true, escapes: continuation}),
    shellVariable
  ]
  const list = token('punctuation', /[[\],]/)
  const json = line(
    region('string', {open: '"', close: '"', line: true, escapes: [continuation, token(null, /\\./)]}),
    list
  )
  const execForm = pattern`\[(?=\s*(?:"(?:[^"\\]|\\.)*"\s*)?(?:[,\]]|${escapeMark}\s*$))`
  const command = hasShell
    ? shellCommands({dollar: '$', everywhere: continuation, unquoted: text})
    : line(text, values, word(null))
  /** The shell's element begins only where Docker's own forms have been ruled out. */
  const commandForms = [
    token(null, /\s+/, {before: /[-[<\\`]/, sets: unchanged}),
    flag,
    token('punctuation', execForm, {enter: json}),
    {...script, before: /$/},
    token(null, /\s+|(?=\S)/, {enter: command, sets: neutral})
  ].map((rule) => ({...rule, after: firstWord}))
  const instruction = (oneOf: string, enter?: State): Rule => word('keyword', {oneOf, after: neutral, enter})

  return {
    newline: neutral,
    rules: [
      lineComment('#', {notAfter: operand}),
      continuation,
      flag,
      commandForms,
      instruction('healthcheck none'),
      word('keyword modifier', {oneOf: 'onbuild', after: neutral}),
      {...instruction('cmd entrypoint run shell'), sets: firstWord},
      instruction('from', line(flag, values, word('keyword', {oneOf: 'as', after: operand}))),
      instruction('arg env label', line(values, word('property', {before: '='}), token('operator', '='))),
      instruction('add copy', line(flag, text, values, list)),
      instruction('expose maintainer stopsignal user volume workdir', line(values, list))
    ]
  }
}

const dockerfile = instructions('\\', true)

export default defineLanguage({
  name: 'docker',
  aliases: ['dockerfile', 'containerfile'],
  files: ['Dockerfile', 'Dockerfile.*', '*.dockerfile', 'Containerfile'],
  uses: [bash],
  ignoreCase: true,
  word: /[\w./:@-]+/,
  rules: [
    // Parser directives come before any other line. The backtick is chosen for Windows, whose shells are not Bash.
    token('comment', /^\s*#\s*escape\s*=\s*`\s*$/i, {enter: instructions('`', false)}),
    token('comment', /^\s*#\s*(?:check|escape|syntax)\s*=.*/i),
    token(null, /^/, {enter: dockerfile})
  ]
})
