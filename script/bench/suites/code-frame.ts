// What it costs to show an error's place in a JavaScript file, in colour.
import {createRequire} from 'node:module'
import {importBuilt} from '../contenders.ts'
import {isolated} from '../isolate.ts'
import type {Suite} from '../options.ts'
import {ratio} from '../table.ts'
import {secondsPerCall} from '../timing.ts'
import {filesOf} from './streaming.ts'

const PEER = '@babel/code-frame'

/** How many lines a file has, and on which of them the error is. */
const cases = [
  [10, 5],
  [300, 150],
  [20_000, 100],
  [20_000, 19_990]
]

interface Job {
  isPeer: boolean
  text: string
  line: number
  seconds: number
}

export const codeFrame: Suite = {
  name: 'code-frame',
  async run(corpus, {seconds}) {
    const scripts = corpus.filter(({names}) => names[0] === 'javascript')
    const rows = []
    for (const [length, line] of cases) {
      for (const {text} of filesOf(scripts, length)) {
        const ours = await isolated(import.meta.url, measureFrame, {isPeer: false, text, line, seconds})
        const theirs = await isolated(import.meta.url, measureFrame, {isPeer: true, text, line, seconds})
        rows.push([`line ${line} of ${length}`, ours, theirs, ratio(theirs, ours)])
      }
    }
    return [
      {
        title: 'A code frame in colour, in milliseconds (lower is better)',
        columns: ['place', 'hastlight', PEER, '×'],
        rows,
        notes: ["The folders' JavaScript is repeated or cut to the number of lines. ×: the peer's time over ours."]
      }
    ]
  }
}

/** Runs in a process of its own. */
export async function measureFrame({isPeer, text, line, seconds}: Job): Promise<number> {
  const location = {start: {line, column: 1}}
  const message = 'Unexpected token'
  if (isPeer) {
    const {codeFrameColumns} = createRequire(import.meta.url)(PEER)
    return secondsPerCall(() => codeFrameColumns(text, location, {message, forceColor: true}), seconds) * 1000
  }
  const built = await importBuilt<typeof import('../../../entries/code-frame.ts')>('/code-frame')
  return secondsPerCall(() => built.codeFrame(text, 'js', location, {message}), seconds) * 1000
}
