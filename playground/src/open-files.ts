import {detectLanguage} from '../../src/detect/by-content.ts'
import {readFile} from './file.ts'
import {loadGuess} from './paste.ts'
import type {State} from './state.ts'
import {addTheme} from './themes.ts'

/** How many files a message names. */
const maxNamed = 5

export interface Opened {
  /** The names of the themes, which are ready to be shown. */
  themes: string[]
  source?: Pick<State, 'code' | 'language'> & {name: string}
  /** Sentences that account for every other file. */
  problems: string[]
}

/** Reads files that were given together: every theme, and the first file of code. */
export async function readFiles(files: File[]): Promise<Opened> {
  const opened: Opened = {themes: [], problems: []}
  const unopened: string[] = []
  for (const file of files) {
    const {name} = file
    try {
      const code = await readFile(file)
      if (await addTheme(name, code)) opened.themes.push(name)
      else if (opened.source) unopened.push(name)
      else opened.source = {name, code, language: await detectLanguage(name, code, loadGuess)}
    } catch (error) {
      opened.problems.push((error as Error).message)
    }
  }
  const unnamed = opened.problems.splice(maxNamed).length
  if (unnamed > 0) opened.problems.push(`Others were refused too: ${unnamed}.`)
  if (unopened.length > 0) {
    const rest = unopened.length > maxNamed ? ` and ${unopened.length - maxNamed} more` : ''
    opened.problems.push(`The editor holds one file. Not opened: ${unopened.slice(0, maxNamed).join(', ')}${rest}.`)
  }
  return opened
}
