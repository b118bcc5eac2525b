import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {functions} from '../entries.ts'
import {dist, write} from './files.ts'
import {licencesOf} from './licences.ts'

/** Writes a classic script that defines an entry as a global, and as a module if there is an AMD loader. */
export async function bundleForBrowser(entry: string): Promise<void> {
  const binding = functions.includes(entry) ? 'api' : '* as api'
  const {outputFiles, metafile} = await build({
    stdin: {contents: `import ${binding} from './${entry}.js'; ${publishing(entry)}`, resolveDir: dist},
    bundle: true,
    format: 'iife',
    target: 'es2022',
    // acorn-jsx would otherwise bring in acorn a second time, as CommonJS.
    alias: {acorn: fileURLToPath(import.meta.resolve('acorn'))},
    minify: true,
    metafile: true,
    logLevel: 'silent',
    write: false
  })
  write(`${entry}.global.js`, outputFiles[0].text + licencesOf(Object.keys(metafile.inputs)))
}

/**
 * A loader adds its scripts as `async`, and names their modules itself. RequireJS throws at a nameless module from any
 * other script, so one in a plain tag gives its name.
 */
function publishing(name: string): string {
  return `globalThis.${name} = api
    if (typeof define === 'function' && define.amd) {
      const script = globalThis.document?.currentScript
      if (script && !script.async) define('${name}', [], () => api)
      else define([], () => api)
    }`
}
