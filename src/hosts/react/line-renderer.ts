import type {Element, ElementContent} from 'hast'
import type {ReactElement, ReactNode} from 'react'
import {layoutOf} from '../../render/lines/layout.ts'
import {StoredDocument} from '../../stream/document.ts'
import {elementView} from '../../stream/element-view.ts'
import {createLineStore} from '../../stream/line-store.ts'
import {pipelineOf} from '../../stream/options.ts'
import {renderElement, renderNodes} from './elements.ts'
import type {Props} from './props.ts'

interface Row {
  line: Element
  key: number
  content: ReactNode
  element: ReactElement
}

/**
 * Makes a function from a text to its lines. An unchanged line gives the same element as before, which React skips.
 *
 * What the function shows depends on its argument alone. Earlier calls only decide what is reused, so React may repeat
 * a render, drop it, or go back to an older text.
 */
export function createLineRenderer({
  language,
  highlighter,
  limit,
  lines,
  paint
}: Props): (text: string) => ReactElement[] {
  const pipeline = pipelineOf(highlighter)
  const view = elementView(layoutOf(lines), pipeline.classes, paint)
  const code = new StoredDocument(createLineStore(pipeline, language, view, limit), pipeline.maxLength)
  const rows: Row[] = []
  let nextKey = 0

  function createRow(line: Element, key: number, content = renderNodes(line.children)): Row {
    return {line, key, content, element: renderElement(line, key, content)}
  }

  return (text) => {
    code.update(text)
    const all = code.tree.children as Element[]
    let kept = 0
    while (kept < rows.length && rows[kept].line === all[kept]) kept++
    const previous = rows.splice(kept)
    const changed = all.slice(kept)
    // A line that only got another number or mark is a new element around the same list of children.
    const places = new Map<ElementContent[], number>(previous.map((row, index) => [row.line.children, index]))
    const sources = changed.map((line) => places.get(line.children))
    const taken = new Set(sources)
    let place = -1

    for (const [index, line] of changed.entries()) {
      const source = sources[index]
      if (source !== undefined) {
        place = source
        const row = previous[source]
        rows.push(row.line === line ? row : createRow(line, row.key, row.content))
        continue
      }
      // An edited line takes over the key of the one that it replaces, and so keeps its DOM node.
      const replaces = place + 1 < previous.length && !taken.has(place + 1)
      if (replaces) taken.add(++place)
      rows.push(createRow(line, replaces ? previous[place].key : nextKey++))
    }
    return rows.map((row) => row.element)
  }
}
