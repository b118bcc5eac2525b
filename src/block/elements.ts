import type {Element, ElementContent, Properties} from 'hast'
import {classesOf} from '../render/tokens/kinds.ts'

export function createElement(tagName: string, properties: Properties, content: string | ElementContent[]): Element {
  const children = typeof content !== 'string' ? content : content ? [{type: 'text' as const, value: content}] : []
  return {type: 'element', tagName, properties, children}
}

export function addClass(element: Element, name: string): void {
  const classes = classesOf(element)
  element.properties.className = classes.includes(name)
    ? classes.slice()
    : classes.length > 0
      ? [...classes, name]
      : [name]
}

/** `addCopyButtons` from `hastlight/dom` makes it work. */
export function createCopyButton(prefix: string): Element {
  return createElement('button', {type: 'button', className: [`${prefix}copy-button`], ariaLabel: 'Copy code'}, 'Copy')
}
