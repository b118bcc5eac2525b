// Takes the marks out of code, and says on which line of what is left each takes effect.
import {linesOf} from '../../render/lines/split.ts'
import type {Range} from '../../search/words.ts'
import {createExcerpt, type Excerpt} from '../excerpt.ts'
import type {Warn} from '../meta.ts'
import {type Comment, isBlank} from './comments.ts'
import {saysNothingElse} from './empty.ts'
import {bracketedMarks, docusaurusMark, type Effect, type Mark, mayHaveMarks} from './marks.ts'

export interface Stripped {
  excerpt: Excerpt
  /** For each line that is left, its number in the code as it was written. */
  sourceLines: number[]
  /** Lines count from 1. `next` is the line after the mark, and is `line` itself if the mark's own line went. */
  effects: {effect: Effect; line: number; next: number; sourceLine: number}[]
}

export interface StripOptions {
  readsDocusaurus: boolean
  /** A line's first character is then no code. */
  isDiff: boolean
}

export function stripMarks(code: string, comments: readonly Comment[], options: StripOptions, warn: Warn): Stripped {
  const {readsDocusaurus, isDiff} = options
  const empty = new Set(comments.filter(({start, end}) => isEmpty(code.slice(start, end), readsDocusaurus)))
  const stripped: Stripped = {excerpt: createExcerpt(code), sourceLines: [], effects: []}
  let offset = 0
  let next = 0
  let sourceLine = 0

  for (const line of linesOf(code)) {
    sourceLine++
    const end = offset + line.replace(/\r?\n$|\r$/, '').length
    const cuts: Range[] = []
    const effects: Effect[] = []
    let losesComment = false
    while (comments[next]?.end <= offset) next++
    for (let index = next; comments[index]?.start < end; index++) {
      const comment = comments[index]
      const start = Math.max(comment.start, offset)
      const text = code.slice(start, Math.min(comment.end, end))
      const marks = marksIn(text, readsDocusaurus)
      for (const {start, end, effect, isEscaped} of marks) {
        if (effect) effects.push(effect)
        else if (!isEscaped)
          warn('malformed-mark', `Ignored the malformed mark \`${text.slice(start, end)}\``, sourceLine)
      }
      // One line of a longer comment may hold its opener or its closer, and so cannot go by itself.
      const isInner = comment.start < offset && comment.end > offset + line.length
      if (empty.has(comment) || (isInner && saysNothingElse(text, marks))) {
        const [from, to] = (empty.has(comment) && comment.braces) || [comment.start, comment.end]
        cuts.push([Math.max(from, offset) - offset, Math.min(to, end) - offset])
        losesComment = true
      } else for (const [from, to] of cutsOf(text, marks)) cuts.push([start - offset + from, start - offset + to])
    }

    const kept = without(line, cuts)
    const rest = kept.map(([from, to]) => line.slice(from, to)).join('')
    const goes = losesComment && (isDiff ? rest.replace(/^[+-]/, '') : rest).trim() === ''
    // A line that goes passes its marks on to the next.
    const number = stripped.sourceLines.length + 1
    for (const effect of effects)
      stripped.effects.push({effect, line: number, next: number + Number(!goes), sourceLine})
    if (!goes) {
      keepApart(stripped.excerpt, line, offset, kept)
      stripped.sourceLines.push(sourceLine)
    }
    offset += line.length
  }
  return stripped
}

/** A comment parts two tokens as a blank does, so a space takes its place where they would run together. */
function keepApart(excerpt: Excerpt, line: string, offset: number, kept: readonly Range[]): void {
  let previousEnd = 0
  for (const [from, to] of kept.filter(([from, to]) => from < to)) {
    if (previousEnd > 0 && !standApart.test(line[previousEnd - 1] + line[from])) excerpt.separate()
    excerpt.keep(offset + from, offset + to)
    previousEnd = to
  }
}

/** Two characters that stay two tokens side by side. */
const standApart = /[\s()[\]{},;]|^><$|^\w<$|^>\w$/

const isEmpty = (comment: string, readsDocusaurus: boolean): boolean =>
  mayHaveMarks(comment) && saysNothingElse(comment, marksIn(comment, readsDocusaurus))

function marksIn(comment: string, readsDocusaurus: boolean): Mark[] {
  const mark = readsDocusaurus ? docusaurusMark(comment) : undefined
  return mark && saysNothingElse(comment, [mark]) ? [mark] : bracketedMarks(comment)
}

/** A mark goes, with an opener that was repeated for it, as in `// note // [!code ++]`. An escaped one loses its `\`. */
function cutsOf(comment: string, marks: Mark[]): Range[] {
  const opener = ` ${/^\s*(\S*)/.exec(comment)?.[1]} `
  return marks.flatMap(({start, end, effect, isEscaped}): Range[] => {
    if (isEscaped) return [[start + 1, start + 2]]
    if (!effect) return []
    const isRepeated = opener.length < 6 && start > opener.length && comment.endsWith(opener, start)
    return [[isRepeated ? start - opener.length : start, end]]
  })
}

/** The blanks before a cut go with it, but an indent stays if code follows, and so does a gap between two words. */
function without(line: string, cuts: Range[]): Range[] {
  const rest: Range[] = []
  let from = 0
  for (const [start, end] of cuts) {
    let kept = Math.max(start, from)
    const isFollowed = /^(?!<\/)[^\s,;)\]}]/.test(line.slice(end, end + 2))
    while (!isFollowed && kept > from && isBlank(line[kept - 1])) kept--
    const isIndent = kept === 0 && line.slice(end).trim() !== ''
    rest.push([from, isIndent ? start : kept])
    from = end
    while (isIndent && isBlank(line[from])) from++
  }
  return [...rest, [from, line.length]]
}
