// What a viewer waits for when it shows a window of a long document, in a process that has highlighted nothing yet.
import {importBuilt} from '../contenders.ts'
import {isolated} from '../isolate.ts'
import type {Suite} from '../options.ts'
import {median} from '../timing.ts'
import {type File, filesOf} from './streaming.ts'

const LINES = 100_000
const WINDOW = 50
const KEYS = 21

const columns = ['first', 'edit', 'update', 'jump', 'edit at end', 'update at end', 'join', 'scroll', 'heap MB']

export const viewer: Suite = {
  name: 'viewer',
  async run(corpus, {runs}) {
    const rows = []
    for (const file of filesOf(corpus, LINES)) {
      const rounds: number[][] = []
      while (rounds.length < runs) rounds.push(await isolated(import.meta.url, measureViewer, file))
      const figures = columns.map((_, column) => median(rounds.map((round) => round[column])))
      rows.push([file.names[0], file.text.length / 1e6, ...figures])
    }
    return [
      {
        title: `A window of ${WINDOW} lines in a document of ${LINES}, in milliseconds (lower is better)`,
        columns: ['language', 'MB', ...columns],
        rows,
        notes: [
          `The median of ${runs} new processes. First: from \`createDocument\` to the first window and \`lineCount\`.`,
          `Edit, update: the median of ${KEYS} typed characters, each with the window after it.`,
          'Join: what `update` takes more if its value was just made with `+`, and has not been read.',
          'Jump: the first window at the end. Scroll: the mean of all windows, from the top down.',
          'Heap: what the document holds after that.'
        ]
      }
    ]
  }
}

function millisecondsOf(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

function heapMegabytes(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed / 1e6
}

/** Runs in a process of its own. */
export async function measureViewer({names, text: original}: File): Promise<number[]> {
  await importBuilt()
  const {createDocument} = await importBuilt<typeof import('../../../entries/stream.ts')>('/stream')
  const heap = heapMegabytes()
  const joins: number[] = []
  let text = original
  let code!: ReturnType<typeof createDocument>
  const show = (top: number) => {
    if (code.lines(top, top + WINDOW).length !== WINDOW) throw new Error('The window is not full')
  }

  /** Types in the middle of a window, with `edit` and then with `update`. */
  function type(top: number): number[] {
    let at = 0
    for (let line = 0; line < top + WINDOW / 2; line++) at = text.indexOf('\n', at) + 1
    const changes = [() => code.edit(at, at, 'x'), () => code.update(text)]
    return changes.map((change) => {
      const press = () => {
        text = `${text.slice(0, at)}x${text.slice(at)}`
        // V8 copies the pieces together when a string is first read, whoever reads it.
        joins.push(millisecondsOf(() => text.indexOf('\n')))
        return millisecondsOf(() => {
          change()
          show(top)
        })
      }
      return median(Array.from({length: KEYS}, press))
    })
  }

  const first = millisecondsOf(() => {
    code = createDocument(names[0])
    code.update(text)
    show(0)
    return code.lineCount
  })
  const atTop = type(0)
  const jump = millisecondsOf(() => show(LINES - WINDOW))
  const atEnd = type(LINES - WINDOW)
  const scroll = millisecondsOf(() => {
    for (let top = 0; top < LINES; top += WINDOW) show(top)
  })
  const held = heapMegabytes() - heap
  return [first, ...atTop, jump, ...atEnd, median(joins), (scroll * WINDOW) / code.lineCount, held]
}
