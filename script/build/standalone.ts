// `load` imports a language's own module, except for a few much-used ones, of which it gets a copy that imports no other
// language. A base would cost a request, and so does a module that is imported both ways: Vite needs a helper for it.
import path from 'node:path'
import type {Plugin} from 'rolldown'
import {loadModules, withUsed} from '../generate-metadata.ts'
import {packedLanguages, packedModuleOf} from '../pack/module.ts'
import {root} from './files.ts'
import {importedFile} from './sources.ts'

const MARK = '?standalone-'

const modules = await loadModules()
const bases = new Set(modules.flatMap(({uses = []}) => uses).filter((used) => modules.includes(used)))

/** JavaScript's dialects are left out, since each would hold its rules once more. */
const standalone = modules
  .filter((module) => {
    const used = [...withUsed(module)].filter((each) => each !== module && bases.has(each))
    const isLinked = bases.has(module) || used.length > 0
    return packedLanguages.includes(module.name) && isLinked && !used.some(({name}) => name === 'javascript')
  })
  .map(({name}) => name)

export const isStandalone = (id: string | null | undefined): boolean => Boolean(id?.includes(MARK))

export const copyingStandalone: Plugin = {
  name: 'copying-standalone',
  resolveId(specifier, importer, {kind}) {
    if (!importer || !specifier.startsWith('.')) return
    const file = importedFile(specifier, importer)
    const {dir, name} = path.posix.parse(file)
    if (dir !== 'lang') return
    const owner = kind === 'dynamic-import' && standalone.includes(name) ? name : importer.split(MARK)[1]
    return owner && path.join(root, file) + MARK + owner
  },
  load(id) {
    const {dir, name} = path.parse(id.split('?')[0])
    if (isStandalone(id) && path.basename(dir) === 'lang') return packedModuleOf(name)
  }
}
