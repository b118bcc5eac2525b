// Node spends longer finding and linking modules than running them, so it gets an entry as one file. That imports the
// engine, which keeps the registry shared with the other entries, and it makes a language only when that is first used.
import path from 'node:path'
import type {Plugin} from 'esbuild'
import {bundles} from '../entries.ts'
import {deferredEntry, languagesFile, making, requiring} from './deferred-languages.ts'
import {dist, outputOf, pathIn, written} from './files.ts'
import {writeMinified} from './minified.ts'
import {codeFrame, engine} from './modules.ts'

/** A code frame is drawn when a program fails, so a copy that loads a little sooner is not worth its bytes. */
const uncopied = [engine, outputOf(codeFrame)]

const sharing: Plugin = {
  name: 'sharing',
  setup({onResolve}) {
    onResolve({filter: /^\./}, (request) => {
      const file = pathIn(dist, path.join(request.resolveDir, request.path))
      const entry = bundles.find((name) => file === `${name}.js`)
      if (entry) return {path: `./${entry}.node.js`, external: true}
      return uncopied.includes(file) ? {path: `./${file}`, external: true} : undefined
    })
  }
}

/** To `import` a CommonJS file, Node would first scan all of it for its exports. Tools that trace files know this form. */
const requiringLanguages = `import {createRequire} from 'node:module';
const require = createRequire(import.meta.url);
const made = require('./${languagesFile}');`

export async function bundleForNode(entry: string): Promise<void> {
  const bundle = (contents: string, js = '') =>
    writeMinified(`${entry}.node.js`, contents, {plugins: [sharing], banner: {js}})
  if (entry === 'index') return bundle(await deferredEntry(entry, making), requiringLanguages)
  return bundle(entry === 'common' ? await deferredEntry(entry, requiring) : written.get(`${entry}.js`)!)
}
