import {detectLanguage} from '../detect/by-content.ts'
import type {Options} from './options.ts'

/**
 * One input's language. `start` is its first whole lines, whatever range is shown: as many as had arrived with the
 * first, up to a block of 64 kB, and stripped if that was asked for.
 */
export async function chooseLanguage(name: string | undefined, options: Options, start: string): Promise<string> {
  if (options.fromUnicode) return 'plain'
  const loadGuess = async () => (await import('../../entries/guess.ts')).guessLanguage
  return options.language ?? detectLanguage(name ?? '', start, loadGuess)
}
