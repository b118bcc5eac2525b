// The classic script that highlights a page. It holds no language, and imports each from a folder beside it.
import type {Plugin} from 'esbuild'
import {dist, outputOf, pathIn, written} from './files.ts'
import {writeMinified} from './minified.ts'
import {domScript} from './modules.ts'
import {withLanguageImports} from './syntax.ts'

/** In a classic script from another origin, a relative import has no base. So the script's own address is given. */
const opening = `{const hastlightScript = document.currentScript
const importLanguage = (file) => import(new URL(file + '.js', hastlightScript?.src).href);`

const importing: Plugin = {
  name: 'importing',
  setup({onLoad}) {
    onLoad({filter: /\.js$/}, (module) => ({
      contents: withLanguageImports(
        written.get(pathIn(dist, module.path))!,
        (name, folder) => `importLanguage('${folder}/${name}')`
      )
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
