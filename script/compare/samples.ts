// The command line and the corpus that both comparisons share.
import fs from 'node:fs'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {importBuilt} from '../bench/contenders.ts'
import {filesBelow, readText} from '../bench/corpus.ts'

const {refractor} = await importBuilt<typeof import('../../index.ts')>()

/** Larger files are mostly data. */
const LONGEST_FILE = 65_536

/** The built language of a name or alias. */
export const languageOf = (name: string) => refractor.languages[name.toLowerCase()]

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

export function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

/**
 * The texts of each language that is asked for. The folder has a subfolder for each, under any of its names, as
 * github-linguist's `samples` has.
 */
export function readSamples(script: string, usualLanguages: string[]): Map<string, string[]> {
  const {values, positionals} = parseArgs({allowPositionals: true, options: {language: {type: 'string'}}})
  const [root] = positionals
  if (positionals.length !== 1 || !fs.statSync(root, {throwIfNoEntry: false})?.isDirectory()) {
    fail(`Give a folder with a subfolder for each language: npm run ${script} -- <folder> [--language js,css]`)
  }
  const wanted = (values.language?.split(',') ?? usualLanguages).map(
    (name) => languageOf(name)?.name ?? fail(`Unknown language: \`${name}\``)
  )
  const samples = new Map<string, string[]>()
  for (const folder of fs.readdirSync(root).sort()) {
    const name = ['-', ''].map((joint) => languageOf(folder.replaceAll(' ', joint))).find(Boolean)?.name
    if (!name || !wanted.includes(name) || !fs.statSync(path.join(root, folder)).isDirectory()) continue
    const texts = [...filesBelow(path.join(root, folder))]
      .map((file) => readText(file)?.replace(/\r\n?/g, '\n') ?? '')
      .filter((text) => /\S/.test(text) && text.length <= LONGEST_FILE)
    if (texts.length > 0) samples.set(name, [...(samples.get(name) ?? []), ...texts])
  }
  if (samples.size === 0) fail(`No subfolder of \`${root}\` has code in a language that is asked for`)
  return samples
}
