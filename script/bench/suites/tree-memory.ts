// How much memory a tree takes: the growth of the live heap, after collection, while the tree is kept. The input is in
// place before, and a first call has compiled the grammar. Each contender has a process of its own.
import {besideRefractor, loadContender} from '../contenders.ts'
import type {Sample} from '../corpus.ts'
import {isolated} from '../isolate.ts'
import {liveBytes} from '../memory.ts'
import type {Suite} from '../options.ts'
import {geometricMean} from '../timing.ts'

/** A small sample is highlighted again until it is this long, so that its trees outweigh the heap's noise. */
const LEAST_LENGTH = 100_000

interface Job {
  name: string
  samples: Sample[]
}

type Column = (number | undefined)[]

export const treeMemory: Suite = {
  name: 'tree-memory',
  async run(corpus, {contenders}) {
    const names = besideRefractor(contenders)
    const columns: Column[] = []
    for (const name of names) columns.push(await isolated(import.meta.url, measure, {name, samples: corpus}))

    const rows = corpus.map((sample, index) => [sample.names[0], ...columns.map((column) => column[index])])
    const shared = corpus.flatMap((_, index) => (columns.every((column) => column[index]) ? index : []))
    const mean = ['mean', ...columns.map((column) => geometricMean(shared.map((index) => column[index]!)))]
    const title = 'Bytes of tree for each character (lower is better)'
    const notes = ['The mean is geometric, of the languages that both have.']
    return [{title, columns: ['input', ...names], rows: [...rows, mean], notes}]
  }
}

/** Runs in the contender's own process. */
export async function measure({name, samples}: Job): Promise<Column> {
  const contender = await loadContender(name)
  const column: Column = []
  for (const sample of samples) {
    const highlight = (await contender.load(sample.names))?.tree
    column.push(highlight && bytesPerCharacter(highlight, sample))
  }
  return column
}

function bytesPerCharacter(highlight: (code: string) => unknown, {texts, characters}: Sample): number {
  for (const text of texts) highlight(text.slice(0, LEAST_LENGTH))
  const before = liveBytes()
  const passes = Array.from({length: Math.ceil(LEAST_LENGTH / characters)}, () => texts.map((text) => highlight(text)))
  return (liveBytes() - before) / (passes.length * characters)
}
