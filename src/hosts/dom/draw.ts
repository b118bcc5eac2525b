// Puts a highlighted block in the page.
import {fillBlock} from '../../block/block.ts'
import {isLanguageClass} from '../../block/fence.ts'
import type {Settings} from '../../block/options.ts'
import type {Block, Plan} from '../../block/plan.ts'
import {classesOf} from './find.ts'
import {makeReachable, setProperties, toDom, toElement} from './nodes.ts'

export function draw(pre: HTMLElement, code: HTMLElement, block: Block, plan: Plan, settings: Settings): void {
  const wasOurs = code.classList.contains(`${settings.prefix}code-highlight`)
  const frame = fillBlock(block, settings, plan)
  if (!frame) return
  setProperties(pre, block.pre.properties)
  setProperties(code, block.code.properties)
  makeReachable(pre)
  code.replaceChildren(toDom(block.code.children, code.ownerDocument))
  for (const [part, side, neighbor] of [
    [frame.title, 'before', pre.previousElementSibling],
    [frame.caption, 'after', pre.nextElementSibling]
  ] as const) {
    if (!part) continue
    const element = toElement(part, pre.ownerDocument)
    // A block whose text has changed still has its old title and caption.
    if (wasOurs && neighbor?.classList.contains(element.className)) neighbor.remove()
    pre[side](element)
  }
}

/** Whether a `code` holds our lines and nothing else. This spares reading all the tokens of each block that is done. */
export function isDrawn(code: Element, prefix: string): boolean {
  const has = (node: Node, name: string) => (node as Partial<Element>).classList?.contains(prefix + name)
  return Boolean(has(code, 'code-highlight')) && [...code.childNodes].every((line) => has(line, 'code-line'))
}

/** Runs a function that draws a block, and gives one that undoes it. Drawing takes markup apart, so there must be none. */
export function undoable(pre: HTMLElement, code: HTMLElement, prefix: string, drawBlock: () => void): () => void {
  const written = [...code.childNodes]
  const languagesOf = (element: Element) => classesOf(element).filter(isLanguageClass)
  const before = [pre, code].map(languagesOf)
  drawBlock()
  const after = [pre, code].map(languagesOf)
  return () => {
    if (isDrawn(code, prefix)) code.replaceChildren(...written)
    // Left in place, the class of a guess would name the block's language. One that the page has set since stays.
    for (const [index, element] of [pre, code].entries()) {
      if (String(languagesOf(element)) !== String(after[index])) continue
      element.classList.remove(...after[index])
      element.classList.add(...before[index])
    }
  }
}
