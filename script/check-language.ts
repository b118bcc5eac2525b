/** Runs every check of the test suite on the languages that are named, and prints the size of each grammar. */
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {transform} from 'esbuild'
import {readCases} from '../test/support/cases.ts'
import {createChecks, orError} from '../test/support/checks.ts'
import {loadGrammars, root} from '../test/support/load.ts'
import {createScopedTypesCheck} from '../test/support/scoped-types.ts'
import {loadFacts} from './generate-metadata.ts'

async function main(names: string[]): Promise<void> {
  if (names.length === 0) throw new Error('Usage: npm run check -- <language...>')
  const grammars = await loadGrammars()
  const {cases, rules, linearity, promises} = createChecks(grammars)
  const scopedTypes = createScopedTypesCheck(await loadFacts(), [...grammars.languages.keys()])
  const faults = new Map(names.map((name) => [name, [] as string[]]))

  for (const check of [cases, rules, linearity, promises, scopedTypes]) {
    for (const [name, found] of faults) {
      // Random text could hang a pattern that is not linear, and an error that stops one check stops them all.
      if (check === promises && found.length > 0) continue
      found.push(...orError(() => check(name)).filter((fault) => !found.some((known) => known.endsWith(fault))))
    }
  }

  for (const [name, found] of faults) {
    const verdict = found.length > 0 ? `FAILED (${found.length})` : `ok, ${readCases(name).length} cases`
    console.log(`${name}: ${verdict}${await describeSize(name)}`)
    for (const fault of found) console.log(`  ${fault.replaceAll('\n', '\n    ')}`)
    if (found.length > 0) process.exitCode = 1
  }
}

/** The grammar's own file, minified and gzipped, without what it imports. Nothing, if it cannot be read. */
async function describeSize(name: string): Promise<string> {
  try {
    const source = readFileSync(join(root, 'lang', `${name}.ts`), 'utf8')
    const {code} = await transform(source, {loader: 'ts', format: 'esm', minify: true, logLevel: 'silent'})
    return `, ${gzipSync(code.replace(/^(?:import[^"]*"[^"]*";)+/, '')).length} bytes`
  } catch {
    return ''
  }
}

await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
