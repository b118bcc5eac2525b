import {defineLanguage, lineComment, token, word} from '../src/grammar/index.ts'
import bash from './bash.ts'

const rest = token(null, /\S.*/)

/** The list of steps of an interactive rebase. What follows a commit is its subject, which Git ignores. */
export default defineLanguage({
  name: 'git-rebase',
  aliases: ['gitrebase', 'git-rebase-todo'],
  files: ['git-rebase-todo'],
  uses: [bash],
  word: /[a-z-]+/,
  rules: [
    lineComment('#'),
    word('function', {oneOf: 'exec x', enter: {line: true, embed: 'bash'}}),
    word('function', {
      oneOf: 'label l merge m reset t update-ref u',
      enter: {
        line: true,
        rules: [lineComment('#'), token(['parameter', null, 'constant'], /(-[Cc])( +)(\w+)/), token('symbol', /\S+/)]
      }
    }),
    word('function', {
      oneOf: 'break b drop d edit e fixup f noop pick p reword r squash s',
      enter: {
        line: true,
        rules: [token('parameter', /-[Cc]\b/), token(['constant', null], /([\da-f]{4,})\b(.*)/), rest]
      }
    }),
    rest
  ]
})
