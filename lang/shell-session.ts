import {type Context, defineLanguage, neutral, pattern, token} from '../src/grammar/index.ts'
import {command, secondaryPrompt, shellPrompts, userSession, userSign} from './parts/shell-prompts.ts'
import {cmdPrompt, output, powershellPrompt, pythonPrompt} from './parts/transcripts.ts'

const sessionStart: Context = Symbol()

const prompts = [shellPrompts, pythonPrompt, powershellPrompt, cmdPrompt]

export default defineLanguage({
  name: 'shell-session',
  aliases: ['sh-session', 'shellsession', 'bash-session', 'console'],
  files: ['*.sh-session'],
  begin: sessionStart,
  newline: neutral,
  rules: [
    prompts,
    token(null, pattern`(?=${userSign})`, {enter: userSession(prompts, null)}),
    // Further down, such a line is more likely to be output.
    {...secondaryPrompt, after: sessionStart, sets: neutral, enter: command},
    output
  ]
})
