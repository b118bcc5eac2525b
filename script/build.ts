// Writes dist/: ES modules and their declarations, a standalone module for each language, the command, bundles for
// Node, the browser scripts, the themes' style sheets, and a CommonJS copy in dist/cjs/.
//
// With --quick it writes no declarations and no copy, and a file that does not parse keeps its last output.
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {bundleForBrowser} from './build/browser-scripts.ts'
import {bundleCommand} from './build/command.ts'
import {sharingInDeno, toCommonJs, toFunctionDeclarations, toFunctionModule} from './build/commonjs.ts'
import {bundleDomScript} from './build/dom-script.ts'
import {filesBelow, outputOf, relink, removeStaleFiles, root, write, written} from './build/files.ts'
import {writeMinified} from './build/minified.ts'
import {engine, sourceFiles, writeEngine, writeModule} from './build/modules.ts'
import {bundleForNode} from './build/node-bundles.ts'
import {standaloneFolder, withoutStandalone, writeStandalone} from './build/standalone.ts'
import {styleSheets} from './build/style-sheets.ts'
import {bundles, functions, scripts} from './entries.ts'

const {quick} = parseArgs({options: {quick: {type: 'boolean'}}}).values

await Promise.all(sourceFiles().map((file) => writeModule(file).catch(report)))
await writeEngine().catch(report)
await writeStandalone().catch(report)
// As one file, a page with no bundler and the command each fetch it in one go.
await writeMinified({entryPoints: ['guess.js'], outfile: 'guess.js', allowOverwrite: true}).catch(report)
await bundleCommand().catch(report)
await Promise.all(bundles.map((entry) => bundleForNode(entry).catch(report)))
await Promise.all(scripts.map((entry) => bundleForBrowser(entry).catch(report)))
await bundleDomScript().catch(report)
for (const [name, css] of Object.entries(styleSheets)) write(`themes/${name}`, css)
if (!quick) {
  writeDeclarations()
  await writeCommonJs().catch(report)
  if (!process.exitCode) removeStaleFiles()
}

function writeDeclarations(): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hastlight-types-'))
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  const {status} = spawnSync(process.execPath, [tsc, '--project', 'tsconfig.build.json', '--outDir', folder], {
    cwd: root,
    stdio: 'inherit'
  })
  if (status !== 0) process.exitCode = 1
  for (const file of filesBelow(folder)) {
    write(outputOf(file), relink(fs.readFileSync(path.join(folder, file), 'utf8'), file))
  }
  fs.rmSync(folder, {recursive: true})
}

/** Made from the output, not the source, so that both copies have the same short names and the same declarations. */
async function writeCommonJs(): Promise<void> {
  const library = [...written].filter(([file]) => !file.startsWith('src/cli/') && !file.startsWith(standaloneFolder))
  write('cjs/package.json', '{"type": "commonjs"}\n')
  const copies = library.map(async ([file, text]) => {
    const copy = `cjs/${file}`
    const name = file.replace(/\.(?:d\.ts|js)$/, '')
    const isFunction = functions.includes(name)
    if (file.endsWith('.d.ts')) write(copy, isFunction ? toFunctionDeclarations(text, name) : text)
    else if (isFunction) write(copy, toFunctionModule(await toCommonJs(text, file)))
    else if (file === engine) write(copy, sharingInDeno(await toCommonJs(text, file), file))
    else if (/(?<!\.node|\.global)\.js$/.test(file)) {
      // In the copy, a bundle takes its entry's place.
      const bundle = written.get(file.replace(/\.js$/, '.node.js'))?.replaceAll('.node.js"', '.js"')
      write(copy, await toCommonJs(bundle ?? withoutStandalone(text), file))
    }
  })
  await Promise.all(copies)
}

function report(error: Error): void {
  console.error(error.message)
  if (!quick) process.exitCode = 1
}
