// Where the languages' shared parts go. As a file, a part is in a bundle once, but it costs `load` a request.
import fs from 'node:fs'
import path from 'node:path'
import type {Plugin} from 'rolldown'
import {pathIn, root} from './files.ts'
import {importedFile} from './sources.ts'
import {withPureConstants} from './syntax.ts'

/** So many languages have these that they come in the compiler's file. */
export const usualParts = /^lang\/parts\/(?:c-family|context|names|numbers)\.ts$/

/** Up to this length of source, a copy of a part weighs little more than its import. */
const SMALL_PART = 700

export const isPart = (file: string): boolean => file.startsWith('lang/parts/') || file.startsWith('lang/readers/')

/** A part that makes a context is never copied, since each copy would make another. */
function isCopied(file: string): boolean {
  if (!isPart(file) || usualParts.test(file)) return false
  const source = fs.readFileSync(path.join(root, file), 'utf8')
  return file.startsWith('lang/readers/') || (source.length <= SMALL_PART && !source.includes('Symbol('))
}

/** The id of a module's copy of a file. What a copy imports is copied for the same module. */
function copyOf(file: string, importer: string): string {
  const owner = importer.split('?')[1] ?? encodeURIComponent(pathIn(root, importer))
  return `${path.join(root, file)}?${owner}`
}

export const placingParts: Plugin = {
  name: 'placing-parts',
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith('.')) return
    const file = importedFile(specifier, importer)
    if (isCopied(file)) return copyOf(file, importer)
  },
  load(id) {
    const [file, owner] = id.split('?')
    if (owner) return {code: fs.readFileSync(file, 'utf8'), moduleType: 'ts'}
  },
  transform: (code, id) => (usualParts.test(pathIn(root, id)) ? withPureConstants(code) : undefined)
}
