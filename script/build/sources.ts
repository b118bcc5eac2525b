// How the bundler reads the source.
import path from 'node:path'
import type {InputOptions, Plugin} from 'rolldown'
import {packedLanguages, packedModuleOf} from '../pack/module.ts'
import {pathIn, root} from './files.ts'

const packedFiles = new Map(packedLanguages.map((name) => [path.join(root, `lang/${name}.ts`), name]))

const packing: Plugin = {
  name: 'packing',
  load(id) {
    const name = packedFiles.get(id)
    return name && packedModuleOf(name)
  }
}

export function readingSources(input: InputOptions['input'], ...plugins: Plugin[]): InputOptions {
  return {
    input,
    cwd: root,
    plugins: [...plugins, packing],
    transform: {target: 'es2022', dropLabels: ['TOOLS']},
    // V8 loads and checks an imported constant at every use, and a user's minifier inlines none in a module with imports.
    optimization: {inlineConst: {mode: 'all', pass: 3}},
    makeAbsoluteExternalsRelative: false,
    experimental: {attachDebugInfo: 'none'},
    logLevel: 'silent'
  }
}

/** The path in the project of what a module imports by a relative specifier. */
export function importedFile(specifier: string, importer: string): string {
  return pathIn(root, path.join(path.dirname(importer), specifier))
}

export const isPackage = (specifier: string): boolean => /^[@a-z]/.test(specifier) && !path.isAbsolute(specifier)
