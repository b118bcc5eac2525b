import {parseFence, splitInfo, withInnerLanguage} from '../../block/fence.ts'
import {isPath, languageOfPath} from '../../block/file-name.ts'
import {parseMeta} from '../../block/meta.ts'
import {unlessTooLong} from '../../block/too-long.ts'
import {checkGuess, type Guess, sureGuess} from '../../detect/sure-guess.ts'
import {typeError} from '../../errors/type-error.ts'
import {checkOptionNames} from '../../errors/unknown-option.ts'
import {pipeline, registered} from '../shared.ts'
import {partsOf} from './catalog.ts'
import {fetchEveryRow} from './load.ts'
import {inRounds, searchOf} from './rounds.ts'

export interface LoadForOptions {
  /** Finds the language of a block that names none: give `guessLanguage` from `hastlight/guess`. */
  guess?: Guess | undefined
}

const ignore = () => {}

const isKnown = (name: string): boolean => registered(name) || partsOf(name).length > 0

/**
 * Imports and registers all that one block needs: the language that it names or is guessed to be in, and those that its
 * code embeds. `info` is all that follows the fence's backticks. A name that we do not know is passed over.
 *
 * @example await loadFor('~~~python\npass\n~~~', 'md title="a.md"') // Markdown and Python
 * @example await loadFor(code, '', {guess: guessLanguage})
 */
export async function loadFor(code: string, info?: string | null, options?: LoadForOptions | null): Promise<void> {
  if (typeof code !== 'string') throw typeError('string', 'code', code)
  if (typeof (info ?? '') !== 'string') throw typeError('string', 'info', info)
  if (typeof (options ?? {}) !== 'object') throw typeError('object', 'options', options)
  checkOptionNames(options ?? {}, new Set(['guess']))
  const guess = options?.guess
  checkGuess(guess)
  // Until a fence has code, its name may still be arriving.
  if (!/\S/.test(code)) return

  const fence = parseFence(...splitInfo(info ?? ''))
  const chosen = fence.language || (guess && sureGuess(guess, code))
  // A terminal's output needs no grammar.
  if (!chosen || (/^ansi$/i.test(chosen) && !registered(chosen))) return
  const language = await knownLanguageOf(withInnerLanguage(chosen, parseMeta(fence.meta, true, ignore).lang))
  if (!language || (await loadKnown(code, language))) return
  await fetchEveryRow()
  await loadKnown(code, language)
}

/** The language for a fence's name, which may be a file's. A diff of an unknown language is still a diff. */
async function knownLanguageOf(name: string): Promise<string | undefined> {
  if (!isKnown(name)) await fetchEveryRow()
  if (isKnown(name)) return name
  if (!isPath(name)) return /^diff-/i.test(name) ? 'diff' : undefined
  const ofPath = languageOfPath(name, isKnown, pipeline.languages)
  // `txt` says least, as in `CMakeLists.txt`.
  return ofPath && ofPath !== 'txt' ? ofPath : (await import('./every-file.ts')).languageOfFile(name)
}

/** Loads what the table has so far, and tells whether that was all. */
async function loadKnown(code: string, language: string): Promise<boolean> {
  const search = searchOf(code, language)
  let isAll = true
  await inRounds(
    (miss) => unlessTooLong(ignore, () => search(miss)),
    (name) => {
      isAll &&= isKnown(name)
      return partsOf(name)
    }
  )
  return isAll
}
