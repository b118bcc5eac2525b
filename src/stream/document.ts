import type {Element, Root} from 'hast'
import {typeError} from '../errors/type-error.ts'
import type {Pipeline} from '../highlighter/pipeline.ts'
import {createLineStore} from './line-store.ts'
import {readOptions, type StreamOptions} from './options.ts'
import {PagedText} from './pages.ts'
import {createRowWriter, type LineView} from './rows.ts'
import {StoredDocument} from './stored-document.ts'
import {checkText} from './text.ts'
import {createWindowReader, type WindowReader} from './window.ts'

/** A text that grows or is edited, and its highlighted lines. No function needs `this`. */
export interface HighlightDocument {
  /** Adds to the end of the text. A chunk may be cut anywhere. */
  append: (chunk: string) => void
  /** Replaces the text. */
  update: (value: string) => void
  /**
   * Puts `value` in place of the text from the offset `start` up to `end`.
   *
   * @example code.edit(4, 5, 'count') // `let a` becomes `let count`
   */
  edit: (start: number, end: number, value: string) => void
  /**
   * The lines of `tree` from the index `start` up to `end`, without the cost of the others. The first line is 0, and a
   * window may reach past either end of the text. Lines may be given out again: do not mutate them.
   *
   * @example code.lines(0, 50) // the first 50 lines
   */
  lines: (start?: number, end?: number) => Element[]
  /** How many lines `tree` has. Nothing is lexed to count them. */
  readonly lineCount: number
  /**
   * Equals `toLines(highlight(text, language), options)`. It is a new root after each change, and the document never
   * alters a root that it gave out. Lines that did not change are the same objects as before: do not mutate them.
   */
  readonly tree: Root
}

/**
 * Makes an empty document. It lexes only when lines are read, and only what has changed.
 *
 * @example
 * const code = createDocument('js')
 * code.append('let a = 1\nlet')
 * code.tree.children.length // 2
 */
export function createDocument(language: string, options: StreamOptions = {}): HighlightDocument {
  const {pipeline, view} = readOptions(options)
  return new WindowedDocument(pipeline, language, view)
}

/** Adds windows and edits to a stored document. The text is cut into pages only when one of those asks for it. */
export class WindowedDocument implements HighlightDocument {
  #whole: StoredDocument
  #paged: PagedText
  /** What the pages have yet to take in: a new text, and then what was appended. */
  #updated: string | undefined
  #appended = ''
  /** Not a function: V8 puts one that is assigned to a field in its old heap, where it keeps each dropped tree alive. */
  #source: Parameters<typeof createRowWriter<Element>>
  #read: WindowReader<Element> | undefined

  constructor(pipeline: Pipeline, language: string, view: LineView<Element>) {
    this.#whole = new StoredDocument(createLineStore(pipeline, language, view), pipeline.maxLength)
    this.#paged = new PagedText(pipeline.maxLength)
    this.#source = [pipeline, language, view]
  }

  append = (chunk: string): void => {
    this.#whole.append(chunk)
    this.#appended += chunk
  }

  update = (value: string): void => {
    this.#whole.update(value)
    this.#updated = value
    this.#appended = ''
  }

  edit = (start: number, end: number, value: string): void => {
    checkInteger(start, 'start')
    checkInteger(end, 'end')
    checkText(value, 'value')
    const text = this.#catchUp()
    if (start < 0 || start > end || end > text.length) {
      throw new RangeError(
        `Expected offsets in order, from 0 to the text's length ${text.length}, got ${start} and ${end}`
      )
    }
    if (end - start === value.length && text.slice(start, end) === value) return
    text.edit(start, end, value)
    this.#whole.replace(text.join(), text.pages.at(-1)?.text ?? '')
  }

  lines = (start = 0, end = Infinity): Element[] => {
    checkInteger(start, 'start')
    if (end !== Infinity) checkInteger(end, 'end')
    const [from, to] = [Math.max(0, start), Math.max(0, end)]
    this.#catchUp()
    const [{limit}] = this.#source
    this.#read ??= createWindowReader(this.#paged, createRowWriter(...this.#source), limit)
    return this.#read(from, to) ?? (this.tree.children.slice(from, to) as Element[])
  }

  get lineCount(): number {
    return this.#catchUp().lineCount
  }

  get tree(): Root {
    return this.#whole.tree
  }

  #catchUp(): PagedText {
    const text = this.#paged
    if (this.#updated !== undefined) text.update(this.#updated)
    if (this.#appended) text.edit(text.length, text.length, this.#appended)
    this.#updated = undefined
    this.#appended = ''
    return text
  }
}

function checkInteger(value: number, argument: string): void {
  if (!Number.isInteger(value)) throw typeError('integer', argument, value)
}
