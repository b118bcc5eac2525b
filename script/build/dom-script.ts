// The classic script that highlights a page. It holds no language, and imports each from the folder beside it.
import path from 'node:path'
import type {Plugin} from 'esbuild'
import {dist, outputOf, pathIn, written} from './files.ts'
import {writeMinified} from './minified.ts'
import {domScript} from './modules.ts'
import {withImportsReplaced} from './syntax.ts'

/** In a classic script from another origin, a relative import has no base. So the script's own address is given. */
const opening = `{const hastlightScript = document.currentScript
const importLanguage = (name) => import(new URL('lang/' + name + '.js', hastlightScript?.src).href);`

const importing: Plugin = {
  name: 'importing',
  setup({onLoad}) {
    onLoad({filter: /\.js$/}, (module) => ({
      contents: withImportsReplaced(written.get(pathIn(dist, module.path))!, (specifier) => {
        const {dir, name} = path.posix.parse(specifier)
        return path.posix.basename(dir) === 'lang' ? `importLanguage('${name}')` : undefined
      })
    }))
  }
}

export async function bundleDomScript(): Promise<void> {
  await writeMinified('dom.global.js', `import {start} from './${outputOf(domScript)}'; start(hastlightScript)`, {
    format: 'iife',
    banner: {js: opening},
    footer: {js: '}'},
    plugins: [importing]
  })
}
