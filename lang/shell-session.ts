import {type Context, defineLanguage, neutral, type Pattern, pattern, token} from '../src/grammar/index.ts'
import {command, secondaryPrompt, shellPrompts, userSession, userSign} from './parts/shell-prompts.ts'
import {cmdPrompt, output, powershellPrompt, pythonPrompt} from './parts/transcripts.ts'

const sessionStart: Context = Symbol()

const prompts = [shellPrompts, pythonPrompt, powershellPrompt, cmdPrompt]

const session = userSession(prompts, null)
const windowsPrompt = pattern`${powershellPrompt.match as Pattern}|${cmdPrompt.match as Pattern}`

export default defineLanguage({
  name: 'shell-session',
  aliases: ['sh-session', 'shellsession', 'bash-session', 'console', 'terminal'],
  files: ['*.sh-session'],
  begin: sessionStart,
  newline: neutral,
  rules: [
    token(null, pattern`(?=${windowsPrompt})|(?=# )(?<=.)`, {enter: session}),
    prompts,
    token(null, pattern`(?=${userSign})`, {enter: session}),
    // Further down, such a line is more likely to be output.
    {...secondaryPrompt, after: sessionStart, sets: neutral, enter: command},
    output
  ]
})
