// Reads folders of code, and sorts the files by language.
import fs from 'node:fs'
import path from 'node:path'
import {languageOfFile} from '../../src/detect/index.ts'
import type {Names} from './contenders.ts'
import {readLanguages} from './languages.ts'
import type {Options} from './options.ts'

/** One language's code. */
export interface Sample {
  names: Names
  texts: string[]
  characters: number
}

export type Corpus = Sample[]

/** Takes whole files in the order of their paths, while they fit. `leftOut` counts the others, by reason. */
export async function readCorpus(options: Options): Promise<{corpus: Corpus; leftOut: Map<string, number>}> {
  const languages = await readLanguages()
  const named = (name = '') => languages.get(name.toLowerCase())
  const unknown = options.languages?.find((name) => !named(name))
  if (unknown !== undefined) throw new Error(`Unknown language: \`${unknown}\``)
  const wanted = options.languages?.map(named)

  const samples = new Map<Names, Sample>()
  const leftOut = new Map<string, number>()
  const add = (file: string, names: Names) => {
    const sample = samples.get(names) ?? {names, texts: [], characters: 0}
    const text = readText(file)
    if (!text) return 'empty, binary or unreadable'
    if (sample.characters + text.length > options.characters) return `past --characters ${options.characters}`
    sample.texts.push(text)
    sample.characters += text.length
    samples.set(names, sample)
  }

  for (const root of options.folders) {
    if (!fs.statSync(root, {throwIfNoEntry: false})?.isDirectory()) throw new Error(`Not a folder: \`${root}\``)
    for (const file of filesBelow(root)) {
      const folders = path.relative(path.dirname(root), path.dirname(file)).split(path.sep)
      const names = named(languageOfFile(path.basename(file))) ?? folders.map(named).findLast(Boolean)
      if (wanted && !wanted.includes(names)) continue
      const reason = names ? add(file, names) : 'in no known language'
      if (reason) leftOut.set(reason, (leftOut.get(reason) ?? 0) + 1)
    }
  }

  if (samples.size === 0) {
    const reasons = [...leftOut].map(([reason, count]) => `; ${count} ${reason}`).join('')
    throw new Error(`No files to measure in ${options.folders.join(', ')}${reasons}`)
  }
  return {corpus: [...samples.values()].sort((a, b) => a.names[0].localeCompare(b.names[0], 'en')), leftOut}
}

/** Passes over dependencies, hidden folders and links. */
export function* filesBelow(folder: string): Generator<string> {
  const entries = fs.readdirSync(folder, {withFileTypes: true}).sort((a, b) => (a.name < b.name ? -1 : 1))
  for (const entry of entries) {
    const file = path.join(folder, entry.name)
    if (entry.isFile()) yield file
    else if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name)) yield* filesBelow(file)
  }
}

export function readText(file: string): string | undefined {
  try {
    const text = decode(fs.readFileSync(file))
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  return new TextDecoder({fffe: 'utf-16le', feff: 'utf-16be'}[mark] ?? 'utf-8').decode(bytes)
}
