import path from 'node:path'
import {parseArgs} from 'node:util'
import {type Contender, contenders} from './contenders.ts'
import type {Corpus} from './corpus.ts'
import {type Job, jobs} from './interfaces/jobs.ts'
import {browserPage} from './suites/browser-page.ts'
import {codeFrame} from './suites/code-frame.ts'
import {command} from './suites/command.ts'
import {growingGuess} from './suites/growing-guess.ts'
import {interfaces} from './suites/interfaces.ts'
import {large} from './suites/large.ts'
import {lazy} from './suites/lazy.ts'
import {page} from './suites/page.ts'
import {repl} from './suites/repl.ts'
import {shiki} from './suites/shiki.ts'
import {site} from './suites/site.ts'
import {size} from './suites/size.ts'
import {snippets} from './suites/snippets.ts'
import {start} from './suites/start.ts'
import {streamdown} from './suites/streamdown.ts'
import {streaming} from './suites/streaming.ts'
import {throughput} from './suites/throughput.ts'
import {treeMemory} from './suites/tree-memory.ts'
import {viewer} from './suites/viewer.ts'
import type {Table} from './table.ts'

/** One kind of measurement. To add one, write a file in suites/ and list it below. */
export interface Suite {
  name: string
  run(corpus: Corpus, options: Options): Promise<Table[]>
}

export interface Options {
  folders: string[]
  suites: Suite[]
  contenders: Contender[]
  jobs: Job[]
  /** Every language in the folders, if not given. */
  languages?: string[]
  seconds: number
  runs: number
  rounds: number
  timeout: number
  characters: number
  json?: string
}

const suites: Suite[] = [
  throughput,
  snippets,
  interfaces,
  start,
  page,
  browserPage,
  site,
  shiki,
  command,
  large,
  treeMemory,
  streaming,
  viewer,
  streamdown,
  growingGuess,
  codeFrame,
  repl,
  size,
  lazy
]

const flags = {
  suite: {type: 'string'},
  peer: {type: 'string'},
  job: {type: 'string'},
  language: {type: 'string'},
  seconds: {type: 'string', default: '0.5'},
  runs: {type: 'string', default: '3'},
  rounds: {type: 'string', default: '21'},
  timeout: {type: 'string', default: '60'},
  characters: {type: 'string', default: '200000'},
  json: {type: 'string'},
  help: {type: 'boolean', short: 'h'}
} as const

const [subject, ...peers] = contenders

export const usage = `Usage: npm run bench -- <folder>... [options]

Measures the built package beside its peers. A file's language comes from its name, or else
from the nearest folder that is named for a language. Lists are separated by commas.

  --suite LIST     ${namesOf(suites)} (default: all)
  --peer LIST      ${namesOf(peers)} (default: all)
  --job LIST       the rows of \`interfaces\`: ${namesOf(jobs)} (default: all)
  --language LIST  names or aliases (default: all that the folders hold)
  --seconds N      how long to time each figure, after as long a warm-up (default: ${flags.seconds.default})
  --runs N         how many processes give each figure of large, viewer and interfaces (default: ${flags.runs.default})
  --rounds N       the same for start, page, browser-page, site, shiki and command (default: ${flags.rounds.default})
  --timeout N      the seconds after which \`large\` gives up on a process (default: ${flags.timeout.default})
  --characters N   the most code to take for each language (default: ${flags.characters.default})
  --json FILE      also save the results

A short warm-up, or a busy machine, times code that V8 has not yet optimized: raise --seconds
until two runs agree.`

/** The options that the arguments give, or nothing if they ask for help. */
export function readOptions(args: string[]): Options | undefined {
  const {values, positionals} = parseArgs({args, options: flags, allowPositionals: true})
  if (values.help) return
  if (positionals.length === 0) throw new Error('Give a folder of code: npm run bench -- <folder> (or --help)')

  // npm runs a script in the package's root, and keeps the user's own folder in INIT_CWD.
  const resolve = (file: string) => path.resolve(process.env.INIT_CWD ?? '', file)
  return {
    folders: positionals.map(resolve),
    suites: pick('suite', suites, values.suite),
    contenders: [subject, ...pick('peer', peers, values.peer)],
    jobs: pick('job', jobs, values.job),
    languages: values.language?.split(','),
    seconds: positive('seconds', values.seconds),
    runs: Math.ceil(positive('runs', values.runs)),
    rounds: Math.ceil(positive('rounds', values.rounds)),
    timeout: positive('timeout', values.timeout),
    characters: positive('characters', values.characters),
    json: values.json && resolve(values.json)
  }
}

function pick<Item extends {name: string}>(kind: string, all: Item[], list: string | undefined): Item[] {
  if (list === undefined) return all
  return [...new Set(list.toLowerCase().split(','))].map((name) => {
    const item = all.find((candidate) => candidate.name.toLowerCase() === name)
    if (!item) throw new Error(`Unknown ${kind}: \`${name}\` is not one of ${namesOf(all)}`)
    return item
  })
}

function positive(flag: string, text: string): number {
  const value = Number(text)
  if (value > 0 && Number.isFinite(value)) return value
  throw new Error(`Expected a positive number for --${flag}, got \`${text}\``)
}

function namesOf(items: {name: string}[]): string {
  return items.map(({name}) => name).join(', ')
}
