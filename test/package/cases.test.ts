// What is shipped has been packed, bundled and minified, and must highlight as the source grammars do.
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {expect, test} from 'vitest'
import {highlightToHtml} from '../../index.ts'
import {languageNames} from '../../script/build/files.ts'
import {readCases} from '../support/cases.ts'
import {splices} from '../support/random.ts'
import {createProject} from './install.ts'

const {folder, write, node} = createProject()

const inputs = languageNames.flatMap((name) => {
  const cases = readCases(name).map(({language, expected}) => [language, expected.text])
  const texts = cases.map(([, text]) => text)
  return [...cases, ...splices(texts, name, 20).map((text) => [name, text])]
})
const expected = inputs.map(([language, text]) => highlightToHtml(text, language))
write('inputs.json', JSON.stringify(inputs))

const main = "import {highlightToHtml} from 'hastlight'"
const eachLanguage = `import {highlightToHtml, register} from 'hastlight/core'
  for (const name of ${JSON.stringify(languageNames)}) register((await import('hastlight/lang/' + name)).default)`
const loaded = `import {highlightToHtml} from 'hastlight/core'
  import {load} from 'hastlight/lazy'
  for (const name of ${JSON.stringify(languageNames)}) await load(name)`
const commonFirst = `import 'hastlight/common'\n${main}`
const commonJs = `import copy from './node_modules/hastlight/dist/cjs/index.js'
  const {highlightToHtml} = copy`

test.each([
  ['hastlight', main, false],
  ['hastlight/common', commonFirst, false],
  ['hastlight/lang/<name>', eachLanguage, false],
  ['load', loaded, false],
  ['the CommonJS copy', commonJs, false],
  ['a minified bundle of hastlight', main, true]
])('%s gives the HTML of the source for every case, and for splices of them', async (_, imports, isBundled) => {
  write(
    'main.js',
    `import fs from 'node:fs'
    ${imports}
    const inputs = JSON.parse(fs.readFileSync('inputs.json', 'utf8'))
    fs.writeFileSync('output.json', JSON.stringify(inputs.map(([language, text]) => highlightToHtml(text, language))))`
  )
  const options = {bundle: true, minify: true, format: 'esm', external: ['node:fs'], outfile: 'bundle.js'}
  if (isBundled) await build({...options, absWorkingDir: folder, entryPoints: ['main.js']})
  node(isBundled ? 'bundle.js' : 'main.js')
  const output = JSON.parse(fs.readFileSync(path.join(folder, 'output.json'), 'utf8'))
  const differences = inputs.flatMap((input, index) =>
    output[index] === expected[index] ? [] : [{input, shipped: output[index], source: expected[index]}]
  )
  expect(differences.slice(0, 3)).toEqual([])
})
