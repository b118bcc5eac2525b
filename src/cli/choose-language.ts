import {detectLanguage} from '../detect/by-content.ts'
import {languageOfFile} from '../detect/index.ts'
import type {Options} from './options.ts'

/**
 * One input's language. `start` is its first whole lines, whatever range is shown: as many as had arrived with the
 * first, up to a block of 64 kB, and stripped if that was asked for.
 */
export async function chooseLanguage(name: string | undefined, options: Options, start: string): Promise<string> {
  if (options.fromUnicode) return 'plain'
  const loadGuess = async () => (await import('../../entries/guess.ts')).guessLanguage
  if (options.language) return options.language
  const isJsonText = /^\s*[[{]/.test(start) && isOpenName(name ?? '') && (await import('./is-json.ts')).isJson(start)
  return isJsonText ? 'json' : detectLanguage(name ?? '', start, loadGuess)
}

function isOpenName(name: string): boolean {
  return !languageOfFile(name) && !/\.te?xt$/i.test(name)
}
