import type {Element} from 'hast'
import type {ReactElement, ReactNode} from 'react'
import {codeOf} from '../../block/markup.ts'
import {pairLines} from '../../stream/pairing.ts'
import {renderElement, renderNodes} from './elements.ts'

export interface Row {
  line: Element
  text: string
  key: number
  content: ReactNode
  element: ReactElement
}

let nextKey = 0

/** `shown` has the rows that are in the page. An unchanged line gives the same element again, which React skips. */
export function rowsOf(lines: readonly Element[], shown: readonly Row[]): Row[] {
  let kept = 0
  while (kept < shown.length && shown[kept].line === lines[kept]) kept++
  return shown.slice(0, kept).concat(changedRows(lines.slice(kept), shown.slice(kept)))
}

function changedRows(lines: readonly Element[], shown: readonly Row[]): Row[] {
  const texts = new Map(shown.map((row) => [row.line, row.text]))
  const newTexts = lines.map((line) => texts.get(line) ?? codeOf(line))
  const pairs = pairLines([...texts.values()], newTexts)
  const taken = new Set(pairs)
  let place = -1

  return lines.map((line, index) => {
    // An edited line takes over the key of the one that it replaces, and so keeps its DOM node.
    const source = pairs[index] >= 0 ? pairs[index] : taken.has(place + 1) ? -1 : place + 1
    const old: Row | undefined = source < 0 ? undefined : shown[source]
    if (old) place = source
    taken.add(source)
    if (old?.line === line) return old
    // A line that only got another number or mark is a new element around the same list of children.
    const content = old?.line.children === line.children ? old.content : renderNodes(line.children)
    const key = old?.key ?? nextKey++
    return {line, text: newTexts[index], key, content, element: renderElement(line, key, content)}
  })
}
