import type {Element} from 'hast'
import type {ReactElement, ReactNode} from 'react'
import {codeOf} from '../../block/markup.ts'
import {layoutOf} from '../../render/lines/layout.ts'
import {elementView} from '../../stream/element-view.ts'
import {createLineStore} from '../../stream/line-store.ts'
import {pipelineOf} from '../../stream/options.ts'
import {pairLines} from '../../stream/pairing.ts'
import {StoredDocument} from '../../stream/stored-document.ts'
import {renderElement, renderNodes} from './elements.ts'
import type {Props} from './props.ts'

export interface Row {
  line: Element
  text: string
  key: number
  content: ReactNode
  element: ReactElement
}

let nextKey = 0

/**
 * Makes a function from a text to its rows. An unchanged line gives the same element as before, which React skips.
 *
 * What it shows depends on the text alone, and its keys on the rows that are in the page. Earlier calls only decide
 * what is lexed, so React may repeat a render, drop it, or go back to an older text.
 */
export function createLineRenderer(props: Props): (text: string, shown: readonly Row[]) => Row[] {
  const {language, highlighter, limit, lines, paint} = props
  const pipeline = pipelineOf(highlighter)
  const view = elementView(layoutOf(lines), pipeline.classes, paint)
  const code = new StoredDocument(createLineStore(pipeline, language, view, limit), pipeline.maxLength)

  return (text, shown) => {
    code.update(text)
    const all = code.tree.children as Element[]
    let kept = 0
    while (kept < shown.length && shown[kept].line === all[kept]) kept++
    return shown.slice(0, kept).concat(rowsOf(all.slice(kept), shown.slice(kept)))
  }
}

function rowsOf(lines: readonly Element[], shown: readonly Row[]): Row[] {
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
