import {typeError} from '../errors/type-error.ts'
import {files, shebangs} from '../generated/file-names.ts'
import {rareFiles} from '../generated/rare-names.ts'
import {lookUpName} from './globs.ts'
import {byName} from './rare-names.ts'
import {withRegistered} from './registered.ts'
import {languageOfShebang} from './shebang.ts'

/** What marks a copy or a template of a file, and says nothing of its language. */
const copyEnding = /(?:\.(?:backup|bak|default|dist|example|in|new|old|orig|sample|save|template|tmpl)|~)$/

/** No more of these are taken off than anyone stacks up. */
const MAX_COPY_ENDINGS = 3

let rare: Map<string, string> | undefined

/**
 * Finds a file's language by its name, in any letter case, or else by the shebang on its first line. It knows all of
 * our languages, and those of your own that are registered.
 *
 * @example
 * languageOfFile('src/app.tsx') // 'tsx'
 * languageOfFile('deploy', '#!/usr/bin/env python3') // 'python'
 */
export function languageOfFile(name: string, firstLine = ''): string | undefined {
  if (typeof name !== 'string') throw typeError('string', 'name', name)
  if (typeof firstLine !== 'string') throw typeError('string', 'firstLine', firstLine)
  let path = name.toLowerCase().replaceAll('\\', '/')
  const usual = withRegistered(files, 'files')
  // A rare name says less than a shebang does.
  let language =
    lookUpName(baseName(path), usual) ??
    languageOfShebang(firstLine, withRegistered(shebangs, 'shebangs')) ??
    languageOfRareName(path)
  for (let count = 0; !language && count < MAX_COPY_ENDINGS && copyEnding.test(path); count++) {
    path = path.replace(copyEnding, '')
    language = lookUpName(baseName(path), usual) ?? languageOfRareName(path)
  }
  return language
}

function languageOfRareName(path: string): string | undefined {
  rare ??= byName(rareFiles)
  return rare.get(path.split('/').slice(-2).join('/')) ?? lookUpName(baseName(path), rare)
}

function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}
