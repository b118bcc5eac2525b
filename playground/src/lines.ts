import type {Element} from 'hast'
import {createLineStore} from '../../src/stream/line-store.ts'
import {readOptions} from '../../src/stream/options.ts'

/** A text's highlighted lines. Unlike a document, it lexes only from the first change to the last line asked for. */
export interface Lines {
  /** Replaces the text, and returns how many lines it has. */
  update(text: string): number
  slice(start: number, end: number): Element[]
}

export function createLines(language: string, lineNumbers: boolean): Lines {
  const {pipeline, view} = readOptions({lineNumbers})
  const store = createLineStore(pipeline, language, view)
  let texts: string[] = []
  let elements: Element[] = []
  /** How many of the elements are up to date. */
  let known = 0

  return {
    update(text) {
      const old = texts
      texts = text.split('\n')
      // The last of the pieces has no line feed, so it differs from an equal piece that has one.
      const limit = Math.min(known, old.length - 1, texts.length - 1)
      known = 0
      while (known < limit && old[known] === texts[known]) known++
      return texts.length - (texts.at(-1) ? 0 : 1)
    },
    slice(start, end) {
      if (store.checkLanguages()) known = 0
      if (known < end) {
        elements = store.replace(known, texts.slice(known, end).join('\n') + (end < texts.length ? '\n' : ''))
        known = end
      }
      return elements.slice(start, end)
    }
  }
}
