// In a transcript a prompt is a `prompt`, what was typed is a `command`, and the rest is plain. Copying goes by those.
import {type Context, neutral, type Pattern, pattern, type Rule, type State, token} from '../../src/grammar/index.ts'

const lineStart: Context = Symbol()

export const output = token(null, /..*/)

interface Interpreter {
  language: string
  prompt: Pattern
  /** The prompt for more of a command. */
  more: Pattern
  /** At the end of a line, what makes the next one part of the command even with no prompt. */
  joiner?: Pattern
  /** A brace at the end of a line keeps the command open until its partner. */
  hasBlocks?: boolean
}

/** A prompt and its command, which ends with the first line that does not go on with it. */
function prompted({language, prompt, more, joiner, hasBlocks}: Interpreter): Rule {
  const secondary = token('prompt important', pattern`^${more}(?: |$)`, {sets: neutral})
  const block: State = {
    guest: 'continues',
    newline: lineStart,
    rules: () => [
      secondary,
      token(null, pattern`^(?=${prompt})`, {leave: true, sets: lineStart}),
      token(null, '{', {enter: block}),
      token(null, '}', {leave: true, sets: neutral})
    ]
  }
  const rules = [
    secondary,
    hasBlocks ? token(null, /\{$/, {enter: block}) : undefined,
    token(null, /^/, {after: lineStart, leave: true}),
    joiner ? token(null, pattern`${joiner}$`, {joins: true, sets: neutral}) : undefined
  ]
  const command: State = {type: 'command', embed: language, newline: lineStart, rules}
  return token('prompt important', pattern`^${prompt}`, {enter: command, sets: neutral})
}

export const pythonPrompt = prompted({language: 'python', prompt: />>>(?: |$)/, more: /\.{3}/})
export const powershellPrompt = prompted({
  language: 'powershell',
  prompt: /PS(?: (?:\w+:|[/~\\])[^>]*)?> ?/,
  more: />>/,
  joiner: /[`|]/,
  hasBlocks: true
})
export const cmdPrompt = prompted({
  language: 'batch',
  prompt: /[A-Z]:\\[^<>|]*(?<![ =-])> ?/,
  more: /More\?/,
  joiner: /\^/
})

/** For a language's outermost rules: from a line that begins with its prompt, the text is a transcript. */
export function transcript(prompt: Rule): Rule {
  return token(null, pattern`(?=${prompt.match as Pattern})`, {enter: {rules: [prompt, output]}})
}
