// A bidirectional control is invisible, and reorders the rest of its line, so that code reads otherwise than it runs.

import {append} from './append.ts'
import {CLOSE, OPEN} from './constants.ts'
import {BIDI_CONTROL} from './styles.ts'
import type {Tokens} from './tokens.ts'

/** They keep a control's effect inside its element, and show it as a dot, with any style sheet or none. */
export const bidiAttributes = {dir: 'ltr', style: 'display:inline-block;border:.3em solid red'}

const bidiControl = /[\u202a-\u202e\u2066-\u2069]/g

function nextControl(text: string, from: number): number {
  bidiControl.lastIndex = from
  return bidiControl.test(text) ? bidiControl.lastIndex - 1 : Infinity
}

/** Makes each embedding, override and isolate a token of its own, inside whatever it stands in. */
export function withBidiControls(tokens: Tokens): Tokens {
  const {text} = tokens
  let control = nextControl(text, 0)
  if (control === Infinity) return tokens
  const marked = {...tokens, data: new Int32Array(0), length: 0}

  function addControlsBefore(offset: number): void {
    for (; control < offset; control = nextControl(text, control + 1)) {
      append(marked, BIDI_CONTROL, control, control + 1)
    }
  }

  for (let index = 0; index < tokens.length; index += 3) {
    const style = tokens.data[index]
    const start = tokens.data[index + 1]
    const end = tokens.data[index + 2]
    addControlsBefore(start)
    append(marked, style, start, control < end ? OPEN : end)
    if (control >= end) continue
    addControlsBefore(end)
    append(marked, style, end, CLOSE)
  }
  addControlsBefore(text.length)
  return marked
}
