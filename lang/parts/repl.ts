// Sessions whose prompt may be a bare `>`, and in which people leave out the prompts for more of a command.
import {
  type Context,
  lineComment,
  neutral,
  type Pattern,
  pattern,
  type Rule,
  type State,
  token
} from '../../src/grammar/index.ts'
import {output} from './transcripts.ts'

/** On a value's first line, whose start must not end it. */
const valueStart: Context = Symbol()

interface Repl {
  language: string
  /** Anchored at the start of a line, as is `more`, the prompt for more of a command. */
  prompt: Pattern
  more: Pattern
  /** What leaves a block, a bracket or a heredoc open. */
  unfinished: Pattern
  /** The start of a line that goes on with any command. */
  chained: Pattern
  /** The start of a line that goes on with an unfinished one. */
  inner: Pattern
  /** The start of a line of output that is a value, and so is read as code. */
  value: Pattern
  /** A mark before such a value. */
  arrow?: Pattern
}

/** For a language's outermost rules: from a line that begins with the prompt, the text is a transcript. */
export function replSession({language, prompt, more, unfinished, chained, inner, value, arrow}: Repl): Rule {
  const rest: State = {
    guest: 'continues',
    rules: [token('prompt important', more), token(null, pattern`^(?!${inner})`, {leave: true})]
  }
  const entry: State = {
    embed: language,
    newline: neutral,
    rules: [
      token(null, pattern`^(?!${chained})`, {notAfter: valueStart, leave: true}),
      token(null, unfinished, {enter: rest})
    ]
  }
  const rules = [
    token('prompt important', prompt, {enter: {...entry, type: 'command'}}),
    arrow ? token('operator arrow', arrow, {enter: entry}) : undefined,
    token(null, pattern`^(?=${value})`, {enter: entry, sets: valueStart}),
    lineComment('#'),
    output
  ]
  return token(null, pattern`(?=${prompt})`, {after: neutral, enter: {rules}})
}
