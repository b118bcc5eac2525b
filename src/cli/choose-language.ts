import {languageOfFile} from '../detect/index.ts'
import type {Options} from './options.ts'

/**
 * One input's language. `start` is its first whole lines, whatever range is shown: as many as had arrived with the
 * first, up to a block of 64 kB, and stripped if that was asked for.
 */
export async function chooseLanguage(name: string | undefined, options: Options, start: string): Promise<string> {
  return options.language ?? languageOfFile(name ?? '', start.split('\n', 1)[0]) ?? 'plain'
}
