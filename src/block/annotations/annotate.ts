import type {Highlighter} from '../../highlighter/create.ts'
import {nameOf, readTokens} from '../../highlighter/outputs.ts'
import {type Budget, checkBudget, ELEMENT_BYTES, treeSize} from '../../render/budget.ts'
import type {LineSearch} from '../../render/lines/layout.ts'
import type {LineRange} from '../../render/lines/options.ts'
import {createLineTest} from '../../render/lines/ranges.ts'
import {countLines} from '../../render/lines/split.ts'
import type {Excerpt} from '../excerpt.ts'
import type {Meta, Warn} from '../meta.ts'
import {findComments} from './comments.ts'
import {type LineClass, mayHaveMarks} from './marks.ts'
import {type Stripped, stripMarks} from './strip.ts'
import {createMarkSearch, type WordMark} from './words.ts'

/** What the marks in a block's fence and comments come to. */
export interface Annotated {
  /** The code without its marks, if it had any. */
  excerpt: Excerpt | undefined
  /** The classes of the line at an index. */
  classesOf: (index: number) => LineClass[]
  search: LineSearch | undefined
}

/** What the search for a word takes for each of its characters. */
const SEARCH_BYTES = 1000

/** Gives nothing if there is nothing to do that the plain options of lines do not. `language` must be registered. */
export function annotate(
  code: string,
  language: string,
  highlighter: Highlighter,
  meta: Meta,
  budget: Budget,
  warn: Warn
): Annotated | undefined {
  const options = {readsDocusaurus: meta.markedLines.length === 0, isDiff: language.startsWith('diff-')}
  const comments =
    mayHaveMarks(code) &&
    readTokens(highlighter, code, language, (tokens) => {
      checkBudget(budget, treeSize(tokens) + countLines(code) * ELEMENT_BYTES)
      return findComments(tokens, nameOf(highlighter, language))
    })
  const stripped = comments ? stripMarks(code, comments, options, warn) : undefined
  const hasOwn = meta.insertedLines.length + meta.deletedLines.length + meta.wordMarks.length > 0
  if (!hasOwn && (!stripped || stripped.excerpt.length() === code.length)) return undefined

  const {lines, words} = sortEffects(stripped?.effects ?? [], warn)
  const inComments = [...lines].map(([name, ranges]) => [name, createLineTest(ranges)] as const)
  const inFence = [
    ['highlight-line', createLineTest(meta.markedLines)],
    ['inserted', createLineTest(meta.insertedLines)],
    ['deleted', createLineTest(meta.deletedLines)]
  ] as const
  const wordMarks = [...meta.wordMarks, ...words]
  checkBudget(
    budget,
    wordMarks.reduce((sum, {word}) => sum + word.length * SEARCH_BYTES, 0)
  )
  return {
    excerpt: stripped?.excerpt,
    // A fence counts the lines as they were written.
    classesOf: (index) =>
      [
        ...inFence.filter(([, has]) => has(stripped?.sourceLines[index] ?? index + 1)),
        ...inComments.filter(([, has]) => has(index + 1))
      ].map(([name]) => name),
    search: wordMarks.length > 0 ? createMarkSearch(meta.markedWords, wordMarks) : undefined
  }
}

function sortEffects(
  effects: Stripped['effects'],
  warn: Warn
): {lines: Map<LineClass, LineRange[]>; words: WordMark[]} {
  const lines = new Map<LineClass, LineRange[]>()
  const words: WordMark[] = []
  const add = (name: LineClass, range: LineRange) => (lines.get(name) ?? lines.set(name, []).get(name))?.push(range)
  const open: Stripped['effects'] = []
  for (const each of effects) {
    const {effect, line, next, sourceLine} = each
    if (effect.kind === 'lines') add(effect.name, [line, line + effect.count - 1])
    else if (effect.kind === 'word') words.push({word: effect.word, lines: [line, line + effect.count - 1]})
    else if (effect.kind === 'next-line') add('highlight-line', next)
    else if (effect.kind === 'start') open.push(each)
    else if (open.length > 0) add('highlight-line', [open.pop()!.line, next - 1])
    else warn('malformed-mark', 'Ignored a `highlight-end` that follows no `highlight-start`', sourceLine)
  }
  for (const {sourceLine} of open)
    warn('malformed-mark', 'Ignored a `highlight-start` that has no `highlight-end`', sourceLine)
  return {lines, words}
}
