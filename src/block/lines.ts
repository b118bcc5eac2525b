// From a block's code to its lines.
import type {Element, Root} from 'hast'
import {highlightLines} from '../highlighter/outputs.ts'
import {treeToLines} from '../render/lines/to-lines.ts'
import {createLineWriter} from '../render/lines/writer.ts'
import {classesOf} from '../render/tokens/types.ts'
import {annotate} from './annotations/annotate.ts'
import {readAnsi} from './ansi.ts'
import {addClass, codeOf} from './elements.ts'
import {isDiffName} from './fence.ts'
import type {Meta, Warn} from './meta.ts'
import type {Settings} from './options.ts'
import {unlessTooLong} from './too-long.ts'

export interface Lines {
  lines: Element[]
  isHighlighted: boolean
  /** Other tools' marks made a difference. */
  isAnnotated: boolean
}

/** `name` is the language to ask the highlighter for, and is empty for none. */
export function makeLines(code: Element, name: string, meta: Meta, settings: Settings, warn: Warn): Lines {
  const {highlighter, prefix} = settings
  const written = codeOf(code)
  const terminal = isTerminalOutput(name, settings) ? readAnsi(written, prefix) : undefined
  const language = name && !terminal ? registeredName(name, settings, warn) : undefined
  return (language && unlessTooLong(() => write(language), warn)) || write(undefined)

  function write(language: string | undefined): Lines {
    // Code in no language has no comments.
    const annotated = settings.annotations
      ? annotate(language ? written : '', language ?? '', highlighter, meta, warn)
      : undefined
    const {lineNumbers, markedWords} = meta
    const markedLines = annotated ? [] : meta.markedLines
    const writer = createLineWriter({lineNumbers, markedLines, markedWords, prefix}, annotated?.search)
    const tree: Root = language
      ? highlightLines(highlighter, annotated?.code ?? written, language, writer)
      : treeToLines(terminal ?? code.children, writer)
    const lines = tree.children as Element[]
    const isDiff = isDiffName(name)
    for (let index = 0; (annotated || isDiff) && index < lines.length; index++) {
      for (const each of annotated?.classesOf(index) ?? []) addClass(lines[index], prefix + each)
      if (isDiff) markChange(lines[index], prefix)
    }
    return {lines, isHighlighted: Boolean(language || terminal), isAnnotated: Boolean(annotated)}
  }
}

/** A language that a user has registered as `ansi` comes first. */
export function isTerminalOutput(name: string, {highlighter}: Settings): boolean {
  return name === 'ansi' && !highlighter.registered(name)
}

/** The name if it is registered. A diff of an unknown language is still a diff. */
export function registeredName(name: string, {highlighter, ignoreMissing}: Settings, warn: Warn): string | undefined {
  if (highlighter.registered(name)) return name
  if (!ignoreMissing) warn('unknown-language', `Unknown language: \`${name}\` is not registered`)
  return name.startsWith('diff-') && highlighter.registered('diff') ? 'diff' : undefined
}

/** Repeats on a diff's line the class of the token that it starts in, which has the highlighter's own prefix. */
function markChange(line: Element, prefix: string): void {
  for (let node = line.children[0]; node?.type === 'element'; node = node.children[0]) {
    const [change] = /(?:inserted|deleted)$/.exec(classesOf(node).at(-1) ?? '') ?? []
    if (change) {
      addClass(line, prefix + change)
      return
    }
  }
}
