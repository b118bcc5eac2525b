// Transformers find a mark such as `// [!code ++]` only if it is one token. Pages also put marks where our grammars see
// no comment, as `//` in CSS or `#` after a command's output. Shiki honours those, so here they are comments too.
import {createKind} from '../../../../src/render/tokens/kinds.ts'
import type {Look, Palette} from './palette.ts'
import type {Place} from './places.ts'

type Visit<Style> = (start: number, end: number, look: Look<Style>) => void

const notation = /(?<!\S)(?:\/[/*]|#|;;?|%%?|--) ?\[!code .*/g
const comment = /* @__PURE__ */ createKind('span', ['token', 'comment'])

/** In prose and in strings a mark is there to be read, and Shiki leaves it. */
const isCode = ({language, stack, comment}: Place) =>
  !comment && language.root[0].startsWith('source.') && !stack.some((scope) => scope.startsWith('string.'))

/** Wraps a visitor of runs, so that each mark in code has a comment's look up to its line's end. */
export function withNotations<Style>(text: string, palette: Palette<Style>, visit: Visit<Style>): Visit<Style> {
  if (!text.includes('[!code ')) return visit
  const marks = text.matchAll(notation)
  let mark = marks.next().value
  /** The runs before this offset have been visited. */
  let done = 0
  return (start, end, look) => {
    for (; mark && mark.index < end; mark = marks.next().value) {
      if (!isCode(look.place)) continue
      const from = Math.max(start, done)
      if (mark.index > from) visit(from, mark.index, look)
      done = mark.index + mark[0].length
      visit(mark.index, done, palette.within(look, comment))
    }
    if (end > done) visit(Math.max(start, done), end, look)
  }
}
