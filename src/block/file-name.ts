import {lookUpName} from '../detect/globs.ts'
import type {Registry} from '../highlighter/registry.ts'

export const isPath = (name: string): boolean => /^(?=.*[./])[\w@~.()[\]$+/\\-]+$/.test(name)

/** The language of a fence that is named for a file, as in `src/app.ts`. `has` tells which names may be used. */
export function languageOfPath(name: string, has: (name: string) => boolean, registry: Registry): string | undefined {
  if (!isPath(name) || has(name)) return undefined
  const file = name.toLowerCase().replace(/^.*[/\\]/, '')
  const extension = file.replace(/^.*\./, '')
  // `txt` says least, as in `CMakeLists.txt`.
  if (extension !== 'txt' && has(extension)) return extension
  const files = Object.values(registry).flatMap(({name, files = []}) =>
    files.map((glob) => [glob.toLowerCase(), name] as const)
  )
  return lookUpName(file, new Map(files)) ?? (extension === 'txt' ? extension : undefined)
}
