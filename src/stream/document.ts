import type {Element, Root} from 'hast'
import {detach} from '../render/memo.ts'
import {createLineStore, type LineStore} from './line-store.ts'
import {readOptions, type StreamOptions} from './options.ts'
import {checkText, measureLines} from './text.ts'

/** A text that grows or is edited, and its highlighted lines. Neither function needs `this`. */
export interface HighlightDocument {
  /** Adds to the end of the text. A chunk may be cut anywhere. */
  append: (chunk: string) => void
  /** Replaces the text. */
  update: (value: string) => void
  /**
   * Equals `toLines(highlight(text, language), options)`. It is a new root after each change, and the document never
   * alters a root that it gave out. Lines that did not change are the same objects as before: do not mutate them.
   */
  readonly tree: Root
}

/**
 * Makes an empty document. It lexes only when `tree` is read, and only what has changed.
 *
 * @example
 * const code = createDocument('js')
 * code.append('let a = 1\nlet')
 * code.tree.children.length // 2
 */
export function createDocument(language: string, options: StreamOptions = {}): HighlightDocument {
  const {pipeline, view} = readOptions(options)
  return new StoredDocument(createLineStore(pipeline, language, view), pipeline.maxLength)
}

/** It is a class because an object with a getter of its own takes longer to make than a line takes to highlight. */
export class StoredDocument implements HighlightDocument {
  #store: LineStore<Element>
  #maxLength: number
  #text = ''
  /** The text is the store's first `kept` lines, and then `rest`. */
  #kept = 0
  #rest = ''
  #openLength = 0
  #tree: Root | undefined

  constructor(store: LineStore<Element>, maxLength: number) {
    this.#store = store
    this.#maxLength = maxLength
  }

  append = (chunk: string): void => {
    checkText(chunk, 'chunk')
    if (!chunk) return
    this.#openLength = measureLines(this.#openLength, chunk, this.#maxLength)
    this.#text += chunk
    this.#rest += chunk
    this.#tree = undefined
  }

  update = (value: string): void => {
    checkText(value, 'value')
    const {length} = this.#text
    // Comparing a slice is many times as fast as `startsWith`.
    if (value.slice(0, length) === this.#text) this.append(detach(value.slice(length)))
    else {
      this.#openLength = measureLines(0, value, this.#maxLength)
      this.#startOver(value)
    }
    this.#text = value
  }

  get tree(): Root {
    if (this.#store.checkLanguages()) this.#startOver(this.#text)
    if (this.#tree) return this.#tree
    const [kept, rest] = [this.#kept, this.#rest]
    // If the lines are too many, the store drops them all.
    this.#startOver(this.#text)
    this.#tree = {type: 'root', children: this.#store.replace(kept, rest)}
    ;[this.#kept, this.#rest] = this.#store.resumePoint()
    return this.#tree
  }

  #startOver(value: string): void {
    this.#kept = 0
    this.#rest = value
    this.#tree = undefined
  }
}
