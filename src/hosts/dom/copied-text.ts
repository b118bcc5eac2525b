// What a reader wants of a block: the code as it stands after any change, or the commands of a session.
import {isDiffName} from '../../block/fence.ts'
import {commandsOf} from './copied-commands.ts'
import {newSideOf} from './copied-diff.ts'
import {isDeleted, linesOf} from './copied-lines.ts'
import {languageOf} from './find.ts'

/** There is no line break at the end, which would make a terminal run the last command at once. */
export function copiedText(code: Element): string {
  const language = languageOf(code)
  const lines = linesOf(code)
  if (isDiffName(language)) return newSideOf(lines).join('\n')
  const kept = lines.filter((line) => !isDeleted(line))
  return (commandsOf(kept, language) ?? kept.map(({text}) => text)).join('\n')
}
