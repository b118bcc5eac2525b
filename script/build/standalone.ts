// What `load` and the command import: each language as one module, with its parts and the languages that it is built
// on, since each shared file would cost a request. A grammar must be copied whole, because its contexts are symbols.
// Only the builders, which hold no state, stay in a module that all share.
import type {Plugin} from 'esbuild'
import {written} from './files.ts'
import {writeMinified} from './minified.ts'

export const standaloneFolder = 'standalone/'

const builders = 'src/grammar/index.js'
const sharedBuilders = 'shared/builders.js'

/** Points an import of a language at its standalone module. */
export function standaloneOf(file: string): string {
  return file.replace(/^lang\//, standaloneFolder)
}

/** Undoes that in a module's text. */
export function withoutStandalone(code: string): string {
  return code.replaceAll(`../${standaloneFolder}`, '../lang/')
}

export async function writeStandalone(): Promise<void> {
  const sharing: Plugin = {
    name: 'sharing',
    setup({onResolve}) {
      onResolve({filter: /\/grammar\/index\.js$/}, () => ({path: `./${sharedBuilders}`, external: true}))
    }
  }
  const languages = [...written.keys()].filter((file) => /^lang\/[^/]+\.js$/.test(file))
  await writeMinified({entryPoints: [builders], outfile: standaloneFolder + sharedBuilders})
  await writeMinified({entryPoints: languages, outdir: standaloneFolder, plugins: [sharing]})
}
