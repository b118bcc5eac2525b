// Each interface beside the tool that a user would otherwise call, on a line, a block and a file.
import {createRequire} from 'node:module'
import {BLOCK_LINES, type Block, blockLanguages, cutBlocks} from '../blocks.ts'
import type {Corpus} from '../corpus.ts'
import {timeSide} from '../interfaces/hosts.ts'
import type {Job} from '../interfaces/jobs.ts'
import type {Suite} from '../options.ts'
import type {Cell} from '../table.ts'
import {median} from '../timing.ts'

const BLOCKS_EACH = 8
const FILE_LENGTH = 30_000

export const interfaces: Suite = {
  name: 'interfaces',
  async run(corpus, {jobs, runs, seconds}) {
    const rows: Cell[][] = []
    for (const job of jobs) {
      const lists = inputsOf(corpus, job)
      const time = (side: Job['ours']) => timeSide(job.host, side, lists, seconds)
      const rounds: Record<'ours' | 'theirs' | 'floor', number[]>[] = []
      while (rounds.length < runs) {
        rounds.push({
          ours: await time(job.ours),
          theirs: await time(job.theirs),
          floor: job.floor ? await time(job.floor) : []
        })
      }
      const leadsOf = (side: 'ours' | 'floor') =>
        lists.map((_, size) => median(rounds.map((round) => round.theirs[size] / round[side][size]))).reverse()
      const block = median(rounds.map(({ours}) => ours[1] * 1e6))
      const ceiling = job.floor && leadsOf('floor').map((lead) => lead.toFixed(1))
      rows.push([job.name, job.peer, ...leadsOf('ours'), block, ceiling?.join(', ')])
    }
    return [
      {
        title: "Each interface's speed, as a multiple of its peer's (higher is better)",
        columns: ['job', 'peer', 'a line', 'a block', 'a file', 'µs a block', 'host alone'],
        rows,
        notes: [
          `A block has ${BLOCK_LINES} lines, and a file up to ${FILE_LENGTH} characters. The median of ${runs} rounds, in which the sides take turns. All are warm but the command.`,
          "Beside Shiki, both sides apply GitHub's VS Code themes: two in highlightBlock, else one.",
          'LiveCode and highlightAll run in Chromium, and nothing is laid out or painted.',
          'Host alone: the same multiples with no highlighting, which no highlighter could pass. For highlightAll and redeyed, that is copying a finished result.'
        ]
      }
    ]
  }
}

/** Files come first, as they warm the code up soonest. Then blocks, and the first line of each. */
function inputsOf(corpus: Corpus, job: Job): Block[][] {
  const blocks = cutBlocks(corpus, BLOCKS_EACH * blockLanguages.length)
  const lines = blocks.map(({language, code}) => ({language, code: /.*\S.*/.exec(code)?.[0] ?? 'a'}))
  const files = blockLanguages.map((language) => {
    const whole = corpus.find(({names}) => names[0] === language)!.texts.join('\n')
    return {language, code: whole.slice(0, whole.lastIndexOf('\n', FILE_LENGTH))}
  })
  const isTaken = ({language, code}: Block) =>
    language === (job.language ?? language) && (job.peer !== 'redeyed' || suitsRedeyed(code))
  const lists = [files, blocks, lines].map((list) => list.filter(isTaken))
  if (lists.some((list) => list.length === 0)) throw new Error(`The files have no code that ${job.peer} can read`)
  return lists
}

/** The original throws on code that is cut within a comment or a literal. */
function suitsRedeyed(code: string): boolean {
  try {
    createRequire(import.meta.url)('redeyed')(code, {})
    return true
  } catch {
    return false
  }
}
