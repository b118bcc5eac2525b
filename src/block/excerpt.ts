import {firstAtLeast} from '../render/lines/ranges.ts'

/** What is left of a text when parts of it go, such as annotations or escape sequences. */
export interface Excerpt {
  /** Keeps a part of the source that lies after those kept so far. */
  keep(start: number, end: number): void
  /** Adds a space that the source lacks. */
  separate(): void
  length(): number
  text(): string
  /** Where an offset of the source has moved to. */
  offsetOf(offset: number): number
}

export function createExcerpt(source: string): Excerpt {
  const starts: number[] = []
  const ends: number[] = []
  /** Where each part begins in the excerpt. */
  const offsets: number[] = []
  /** The parts that a space follows. */
  const spaced = new Set<number>()
  let length = 0

  return {
    keep(start, end) {
      if (start >= end) return
      if (ends.at(-1) === start) ends[ends.length - 1] = end
      else {
        starts.push(start)
        ends.push(end)
        offsets.push(length)
      }
      length += end - start
    },
    separate() {
      spaced.add(starts.length - 1)
      length++
    },
    length: () => length,
    text: () =>
      starts.map((start, index) => source.slice(start, ends[index]) + (spaced.has(index) ? ' ' : '')).join(''),
    offsetOf(offset) {
      const index = firstAtLeast(ends, offset)
      return index < ends.length ? offsets[index] + Math.max(0, offset - starts[index]) : length
    }
  }
}
