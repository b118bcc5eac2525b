// A file's language when its text has a say. The model is fetched only if the name leaves the question open.
import {rivals} from '../generated/rivals.ts'
import {languageOfFile} from './index.ts'
import {type Guess, sureGuess} from './sure-guess.ts'

/** The language of a text that starts with `start`, by its name if it has one, and by a guess if that is needed. */
export async function detectLanguage(name: string, start: string, loadGuess: () => Promise<Guess>): Promise<string> {
  const named = languageOfFile(name, start.split('\n', 1)[0])
  const ending = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? ''
  const among = rivals.get(ending)
  // TypeScript is too common to wait for the model, and Qt's translations are easy to tell from it.
  const isShared = among?.[0] === named && (ending !== 'ts' || /^\s*</.test(start))
  const isOpen = named ? isShared : ending !== 'txt' && ending !== 'text'
  const guessed = isOpen && /\S/.test(start) ? sureGuess(await loadGuess(), start, {among}) : undefined
  return guessed ?? named ?? 'plain'
}
