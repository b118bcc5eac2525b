// Writes dist/: ES modules, the command, bundles for Node, the browser scripts, the themes' style sheets, a CommonJS
// copy in dist/cjs/, the declarations, and packages/shiki/dist/. With --quick it leaves out the last three.
import {parseArgs} from 'node:util'
import {bundleForBrowser} from './build/browser-scripts.ts'
import {bundleCommand} from './build/command.ts'
import {writeCommonJs} from './build/commonjs.ts'
import {writeDeclarations} from './build/declarations.ts'
import {writeLanguages} from './build/deferred-languages.ts'
import {bundleDomScript} from './build/dom-script.ts'
import {removeStaleFiles, write} from './build/files.ts'
import {writeModules} from './build/modules.ts'
import {bundleForNode} from './build/node-bundles.ts'
import {writeShikiPackage} from './build/shiki.ts'
import {styleSheets} from './build/style-sheets.ts'
import {bundles, scripts} from './entries.ts'

const {quick} = parseArgs({options: {quick: {type: 'boolean'}}}).values

await writeModules()
await Promise.all([
  bundleCommand(),
  writeLanguages(),
  ...bundles.map(bundleForNode),
  ...scripts.map(bundleForBrowser),
  bundleDomScript()
])
for (const [name, css] of Object.entries(styleSheets)) write(`themes/${name}`, css)
if (!quick) {
  await writeCommonJs()
  writeDeclarations()
  if (!process.exitCode) removeStaleFiles()
  await writeShikiPackage()
}
