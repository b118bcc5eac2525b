// A long text in pages of whole lines, so that an edit or a window of lines touches only a few of them.
import type {LexerState} from '../lexer/stack.ts'
import {countLines, lineEndsOf} from '../render/lines/split.ts'
import {detach} from '../render/memo.ts'
import {measureLines} from './text.ts'

export interface Page {
  readonly text: string
  readonly lineCount: number
  /** The index of its first line, and where that begins. */
  index: number
  offset: number
  /** The lexer's states around it when it was last lexed. They hold only if the page before still ends in `before`. */
  states: {before: LexerState; after: LexerState} | undefined
}

/** Up to twice this many characters are lexed to get from a page's start to one of its lines. */
const PAGE_LENGTH = 2048

export class PagedText {
  /** An empty text has none. */
  pages: Page[] = []
  /** How many of the first pages have states that are known to hold. An edit lowers it, and a reader raises it. */
  settled = 0
  #maxLength: number

  constructor(maxLength: number) {
    this.#maxLength = maxLength
  }

  get length(): number {
    const last = this.pages.at(-1)
    return last ? last.offset + last.text.length : 0
  }

  get lineCount(): number {
    const last = this.pages.at(-1)
    return last ? last.index + last.lineCount : 0
  }

  /** Which page holds the line at an `index`, or the character at an `offset`. Outside the text, it is the nearest. */
  find(key: 'index' | 'offset', value: number): number {
    let low = 0
    for (let high = this.pages.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1
      if (this.pages[middle][key] > value) high = middle - 1
      else low = middle
    }
    return low
  }

  /** The text of some pages. Unlike `Array#join`, `+` copies nothing until the result is read. */
  join(from = 0, to = this.pages.length): string {
    return this.pages.slice(from, to).reduce((text, page) => text + page.text, '')
  }

  slice(start: number, end: number): string {
    const from = this.find('offset', start)
    const offset = this.pages[from]?.offset ?? 0
    return this.join(from, this.find('offset', end - 1) + 1).slice(start - offset, end - offset)
  }

  /** Puts a text in place of a range. If that makes a line too long, it throws and changes nothing. */
  edit(start: number, end: number, value: string): void {
    // The edit may put an LF after the CR that ends the page before, or join its last line to the page after.
    const from = this.find('offset', start > 0 && this.slice(start - 1, start) === '\r' ? start - 1 : start)
    const to = this.find('offset', end) + 1
    const offset = this.pages[from]?.offset ?? 0
    const old = this.join(from, to)
    const edited = old.slice(0, start - offset) + value + old.slice(end - offset)
    measureLines(0, edited, this.#maxLength)
    // Uncopied pages keep their whole string in memory. That is worth the time saved if they are all the pages.
    const texts = from === 0 && to >= this.pages.length ? cut(edited) : cut(edited).map(detach)
    const added = texts.map(
      (text): Page => ({text, lineCount: countLines(text), index: 0, offset: 0, states: undefined})
    )
    this.pages = this.pages.slice(0, from).concat(added, this.pages.slice(to))
    this.settled = Math.min(this.settled, from)
    for (let at = from; at < this.pages.length; at++) {
      const previous: Page | undefined = this.pages[at - 1]
      this.pages[at].index = previous ? previous.index + previous.lineCount : 0
      this.pages[at].offset = previous ? previous.offset + previous.text.length : 0
    }
  }

  /** Replaces the text, and keeps the pages at both ends that the new one has too. */
  update(value: string): void {
    const {pages, length} = this
    const growth = value.length - length
    // Comparing a slice is many times as fast as `startsWith`.
    const standsAt = ({text}: Page, offset: number) => value.slice(offset, offset + text.length) === text
    let start = 0
    for (let at = 0; at < pages.length && standsAt(pages[at], start); at++) start += pages[at].text.length
    if (start === length && growth === 0) return
    let end = length
    for (let at = pages.length - 1; at >= 0; at--) {
      const {offset} = pages[at]
      if (Math.min(offset, offset + growth) < start || !standsAt(pages[at], offset + growth)) break
      end = offset
    }
    this.edit(start, end, value.slice(start, end + growth))
  }
}

/** Cuts a text into pages of about equal length, so that typing does not split off one short page after another. */
function cut(whole: string): string[] {
  const endOf = lineEndsOf(whole)
  const length = Math.ceil(whole.length / Math.max(1, Math.floor(whole.length / PAGE_LENGTH)))
  const texts: string[] = []
  for (let start = 0, end = 0; start < whole.length; start = end) {
    end = endOf(start + length - 1)
    texts.push(whole.slice(start, end))
  }
  return texts
}
