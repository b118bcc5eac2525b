import type {Element, Root} from 'hast'
import {detach} from '../render/memo.ts'
import type {LineStore} from './line-store.ts'
import {checkText, measureLines} from './text.ts'

/**
 * A text that grows or is replaced, and the tree of all its lines. It is a class because an object with a getter of its
 * own takes longer to make than a line takes to highlight.
 */
export class StoredDocument {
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
    else this.replace(value)
    this.#text = value
  }

  /** Replaces the text. If its lines are known to fit, give the last few, and no more of it is read. */
  replace(value: string, lastLines = value): void {
    this.#openLength = measureLines(0, lastLines, this.#maxLength)
    this.#text = value
    this.#startOver(value)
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
