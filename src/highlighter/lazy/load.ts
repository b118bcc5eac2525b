import {typeError} from '../../errors/type-error.ts'
import {addEveryRow, partsOf, registerMissing, withEmbedded} from './catalog.ts'

export const fetchEveryRow = async (): Promise<void> => addEveryRow((await import('./every-row.ts')).rows)

/**
 * Imports and registers a language, with those that it is built on and those that its grammar embeds.
 *
 * @example await load('html') // also CSS and JavaScript
 */
export async function load(nameOrAlias: string): Promise<void> {
  if (typeof nameOrAlias !== 'string') throw typeError('string', 'nameOrAlias', nameOrAlias)
  if (partsOf(nameOrAlias).length === 0) await fetchEveryRow()
  const parts = partsOf(nameOrAlias)
  if (parts.length === 0) throw new Error(`Unknown language: \`${nameOrAlias}\` is neither built in nor registered`)
  await registerMissing(withEmbedded(parts))
}
