// The module that ships in place of a much-used language's source: its names, and its program as text.
import fs from 'node:fs'
import type {Language} from '../../src/grammar/types.ts'
import {commonLanguages} from '../common-languages.ts'
import {placeholderAt} from './holes.ts'
import {type Packed, packProgram} from './program.ts'

const folder = new URL('../../lang/', import.meta.url)

/** The common languages and what they embed. Any other is shipped as source, and compiled when it is first used. */
export const packedLanguages = [...commonLanguages, 'jsdoc', 'phpdoc', 'xml-doc']

const programs = new Map<Language, Packed>()

function programOf(language: Language): Packed {
  if (!programs.has(language)) {
    const template = language.combine?.(placeholderAt(0))
    programs.set(language, packProgram(template ?? language, (language.uses ?? []).map(programOf), template ? 1 : 0))
  }
  return programs.get(language) as Packed
}

/** The source of a module that stands where `lang/<name>.ts` does. */
export async function packedModuleOf(name: string): Promise<string> {
  const readers = await findReaders()
  const imports = new Map<string, string>()

  function imported(binding: string, clause: string, file: string): string {
    imports.set(binding, `import ${clause} from '${file}'`)
    return binding
  }

  function readerOf(reads: unknown): string {
    const [binding, file] = readers.get(reads) ?? []
    if (!binding || !file) throw new Error(`A \`reads\` of ${name} is no export of lang/readers/`)
    return imported(binding, `{${binding}}`, file)
  }

  /** A language with no module of its own, such as `xml`, is written into the one that uses it. */
  function usedOf(used: Language): string {
    if (!fs.existsSync(new URL(`${used.name}.ts`, folder))) return expressionOf(used)
    if (!packedLanguages.includes(used.name)) throw new Error(`${name} uses ${used.name}, which is not packed`)
    const binding = `${used.name.replace(/\W/g, '_')}Language`
    return imported(binding, binding, `./${used.name}.ts`)
  }

  function expressionOf(language: Language): string {
    const {name, aliases, files, shebangs, ignoreCase, uses, combine} = language
    const {packed, stages} = programOf(language)
    const names = JSON.stringify({name, aliases, files, shebangs, ignoreCase}).slice(1, -1)
    const list = stages.map(
      ([takes, firstHole, reads]) => `[${[JSON.stringify(takes), firstHole, ...(reads ? [readerOf(reads)] : [])]}]`
    )
    const make = combine
      ? imported('combiningLanguage', '{combiningLanguage}', '../src/packed/combining.ts')
      : imported('packedLanguage', '{packedLanguage}', '../src/packed/unpack.ts')
    return `${make}({${names}${uses ? `, uses: [${uses.map(usedOf)}]` : ''}}, ${JSON.stringify(packed)}, [${list}])`
  }

  const expression = expressionOf((await import(new URL(`${name}.ts`, folder).href)).default)
  return [...imports.values(), `export default ${expression}`, ''].join('\n')
}

async function findReaders(): Promise<Map<unknown, [binding: string, file: string]>> {
  const readers = new Map<unknown, [string, string]>()
  for (const file of fs.readdirSync(new URL('readers', folder))) {
    const module = await import(new URL(`readers/${file}`, folder).href)
    for (const [binding, value] of Object.entries(module)) readers.set(value, [binding, `./readers/${file}`])
  }
  return readers
}
