// What a reader waits for: a new process parses and runs a minified bundle of eight languages, and highlights a page's
// blocks once. The bundle is already in memory, as it is when a browser has downloaded it.
import {gzipSync} from 'node:zlib'
import {BLOCK_LINES, type Block, blockLanguages, cutBlocks} from '../blocks.ts'
import {inTurns, runNode} from '../cold.ts'
import type {Output} from '../contenders.ts'
import type {Options, Suite} from '../options.ts'
import {bundlePage, PAGE_BLOCKS, pagePrograms} from '../page-programs.ts'
import type {Table} from '../table.ts'

const outputs: Record<Output, string> = {tree: 'hast trees', html: 'HTML'}

/** Reading the HTML's length in bytes makes V8 join its pieces, which every user of it pays for. */
const reader = `
  const {script, blocks} = JSON.parse(require('node:fs').readFileSync(0, 'utf8'))
  const {runInThisContext} = require('node:vm')
  const clock = performance
  const start = clock.now()
  runInThisContext(script).then(() => {
    const ready = clock.now()
    for (const {code, language} of blocks) {
      const result = highlightBlock(code, language)
      if (typeof result === 'string') Buffer.byteLength(result)
    }
    const end = clock.now()
    console.log(JSON.stringify({script: ready - start, blocks: end - ready, total: end - start}))
  })`

export const page: Suite = {
  name: 'page',
  async run(corpus, options) {
    const blocks = cutBlocks(corpus, PAGE_BLOCKS)
    return [await measure('tree', blocks, options), await measure('html', blocks, options)]
  }
}

async function measure(output: Output, blocks: Block[], {contenders, rounds}: Options): Promise<Table> {
  const names = contenders.filter((contender) => contender.outputs.includes(output)).map(({name}) => name)
  const scripts = await Promise.all(names.map((name) => bundlePage(name, output, pagePrograms[name].host)))
  const times = inTurns<string, 'script' | 'blocks' | 'total'>(scripts, rounds, (script) =>
    JSON.parse(runNode(['--input-type=commonjs', '--eval', `{${reader}}`], JSON.stringify({script, blocks})).output)
  )
  return {
    title: `A cold page of ${PAGE_BLOCKS} blocks, to ${outputs[output]}, in milliseconds (lower is better)`,
    columns: ['contender', 'gzipped bytes', 'script', 'blocks', 'total', '×'],
    rows: times.map(({script, blocks, total}, index) => {
      const bytes = gzipSync(scripts[index], {level: 9}).length
      return [names[index], bytes, script, blocks, total, total / times[0].total]
    }),
    notes: [
      `The median of ${rounds} processes. ×: the total, over ${names[0]}'s.`,
      `Blocks have ${BLOCK_LINES} lines, in ${blockLanguages.join(', ')}.`
    ]
  }
}
