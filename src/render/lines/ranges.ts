import type {LineRange} from './options.ts'

interface Span {
  start: number
  end: number
}

const never = (): boolean => false

/** Makes a test of whether any of the ranges has a line. Lines may come in any order. */
export function createLineTest(lines: readonly LineRange[]): (line: number) => boolean {
  if (lines.length === 0) return never
  const spans = lines.map((range) =>
    typeof range === 'number' ? {start: range, end: range} : {start: range[0], end: range[1]}
  )
  const reaches = sortByStart(spans)
  return (line) => spans[firstAtLeast(reaches, line)]?.start <= line
}

/** Makes a function that gives the ranges which have a character between two offsets, in the order of their starts. */
export function createRangeFinder<Range extends Span>(ranges: Range[]): (start: number, end: number) => Range[] {
  const sorted = ranges.filter(({start, end}) => start < end)
  const reaches = sortByStart(sorted)
  return (start, end) => {
    const found: Range[] = []
    for (let index = firstAtLeast(reaches, start + 1); sorted[index]?.start < end; index++) {
      if (sorted[index].end > start) found.push(sorted[index])
    }
    return found
  }
}

/** Sorts in place, and gives for each span the furthest that it or any before it reaches. */
function sortByStart(spans: Span[]): number[] {
  let reach = -Infinity
  return spans.sort((a, b) => a.start - b.start).map(({end}) => (reach = Math.max(reach, end)))
}

/** The index of the first of some rising numbers that is not under a value, or else their count. */
export function firstAtLeast(rising: readonly number[], value: number): number {
  let low = 0
  for (let high = rising.length; low < high; ) {
    const middle = (low + high) >> 1
    if (rising[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}
