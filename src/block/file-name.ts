import {lookUpName} from '../detect/globs.ts'
import type {Registry} from '../highlighter/registry.ts'

export const isPath = (name: string): boolean => /^(?=.*[./])[\w@~.()[\]$+/\\-]+$/.test(name)

/** The language of each glob, in lower case. */
export type Globs = Iterable<readonly [glob: string, language: string]>

/**
 * The language of a fence that is named for a file, as in `src/app.ts`. `has` tells which names may be used, and
 * `unloaded` has the files of those that are not yet registered.
 */
export function languageOfPath(
  name: string,
  has: (name: string) => boolean,
  registry: Registry,
  unloaded: Globs = []
): string | undefined {
  if (!isPath(name) || has(name)) return undefined
  const file = name.toLowerCase().replace(/^.*[/\\]/, '')
  const extension = file.replace(/^.*\./, '')
  // `txt` says least, as in `CMakeLists.txt`.
  if (extension !== 'txt' && has(extension)) return extension
  const files = Object.values(registry).flatMap(({name, files = []}) =>
    files.map((glob) => [glob.toLowerCase(), name] as const)
  )
  return lookUpName(file, new Map([...unloaded, ...files])) ?? (extension === 'txt' ? extension : undefined)
}
