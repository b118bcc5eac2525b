import type {Element} from 'hast'
import {type Fence, isLanguageClass, parseFence} from '../../block/fence.ts'
import {classesOf} from '../../render/tokens/kinds.ts'

/** Finds what the fence of a block said, on its `code` or else on its `pre`. `source` gives the Markdown. */
export function readFence(pre: Element, code: Element, source: () => string): Fence {
  const owner = !languageOf(code) && languageOf(pre) ? pre : code
  const first = languageOf(owner)
  return parseFence(first, metaOnNode(code) ?? metaOnNode(owner) ?? (first && metaInSource(code, first, source)))
}

export function languageOf(element: Element): string {
  return classesOf(element).find(isLanguageClass)?.slice('language-'.length) ?? ''
}

/** remark-rehype writes `data.meta`. The attributes are for HTML, and for plugins that carry the meta through it. */
function metaOnNode({data, properties}: Element): string | undefined {
  const places = [(data as {meta?: unknown})?.meta, properties.metastring, properties.dataMeta, properties['data-meta']]
  return places.find((meta) => typeof meta === 'string')
}

/** rehype-raw drops `data` but keeps positions, which lead back to the fence in the Markdown. */
function metaInSource(code: Element, first: string, source: () => string): string {
  const offset = code.position?.start.offset
  if (offset === undefined) return ''
  const opening = /(?:`{3,}|~{3,})[ \t]*(\S*)([^\r\n]*)/y
  opening.lastIndex = offset
  const [, language, meta] = opening.exec(source()) ?? []
  return language === first ? meta.replace(/\\([!-/:-@[-`{-~])/g, '$1') : ''
}
