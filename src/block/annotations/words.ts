import type {LineSearch} from '../../render/lines/layout.ts'
import type {LineRange} from '../../render/lines/options.ts'
import {createLineTest} from '../../render/lines/ranges.ts'
import {createAutomaton} from '../../search/automaton.ts'
import {createSearch, type Range} from '../../search/words.ts'

/** A word that is marked only in some places, or with a name. */
export interface WordMark {
  word: string
  lines?: LineRange | undefined
  /** Which of its occurrences in the block, counted from 1. */
  occurrences?: LineRange[] | undefined
  /** Becomes the `data-chars-id`. */
  id?: string | undefined
}

/** All that is asked of one word, and how often it has been met. */
interface Wanted {
  isOnLine: (line: number) => boolean
  isOccurrence: (count: number) => boolean
  /** Those with an id, the next to begin last. */
  named: {from: number; to: number; id: string}[]
  current: Wanted['named']
  count: number
  /** An occurrence does not begin before the last has ended. */
  line: number
  end: number
}

const always: LineRange[] = [[1, Infinity]]

/** Makes a search to be given a block's lines in their order. */
export function createMarkSearch(everywhere: readonly string[], marks: readonly WordMark[]): LineSearch {
  const byWord = new Map<string, WordMark[]>()
  for (const mark of marks) (byWord.get(mark.word) ?? byWord.set(mark.word, []).get(mark.word))?.push(mark)
  const wanted = new Map([...byWord].map(([word, list]) => [word, wantedOf(list)]))
  const findPlain = createSearch(everywhere)
  const findAll = createAutomaton([...byWord.keys()], true)

  return (text, index) => {
    const line = index + 1
    const ranges: Range[] = findPlain(text)
    findAll(text, (start, end, needle) => {
      const word = wanted.get(needle as string) as Wanted
      if (word.line === line && start < word.end) return
      Object.assign(word, {line, end, count: word.count + 1})
      if (word.isOnLine(line) || word.isOccurrence(word.count)) ranges.push([start, end, idOf(word)])
    })
    return merged(ranges)
  }
}

function wantedOf(marks: WordMark[]): Wanted {
  const occurrencesOf = ({lines, occurrences}: WordMark) => (lines ? [] : (occurrences ?? always))
  const named = marks.flatMap((mark) =>
    occurrencesOf(mark).flatMap((range) => {
      const [from, to = from] = [range].flat()
      return mark.id ? {from, to, id: mark.id} : []
    })
  )
  return {
    isOnLine: createLineTest(marks.flatMap(({lines}) => (lines ? [lines] : []))),
    isOccurrence: createLineTest(marks.flatMap(occurrencesOf)),
    named: named.sort((a, b) => b.from - a.from),
    current: [],
    count: 0,
    line: 0,
    end: 0
  }
}

function idOf({named, current, count}: Wanted): string | undefined {
  while (named.length > 0 && named[named.length - 1].from <= count) current.push(named.pop()!)
  while (current.length > 0 && current[current.length - 1].to < count) current.pop()
  return current.at(-1)?.id
}

/** Ranges that overlap become one, and so do those that touch and have the same id. */
function merged(ranges: Range[]): Range[] {
  const list: Range[] = []
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = list.at(-1)
    if (last && (range[0] < last[1] || (range[0] === last[1] && range[2] === last[2]))) {
      list[list.length - 1] = [last[0], Math.max(last[1], range[1]), last[2] ?? range[2]]
    } else list.push(range)
  }
  return list
}
