// Between the DOM and hast. No markup is parsed and no `style` attribute is set, so any content security policy holds.
import type {ElementContent, Element as HastElement, Properties} from 'hast'
import {classesOf} from './find.ts'

/** What an element from the page has in its `data`: a way to put it back, around other content or as it was. */
interface Origin {
  restore?: (content: DocumentFragment | undefined) => HTMLElement
}

/** Keeps only what a block reads. */
export function fromDom(element: Element, children = childrenOf(element)): HastElement {
  const properties: Properties = {className: classesOf(element)}
  if (element.hasAttribute('data-theme')) properties.dataTheme = element.getAttribute('data-theme')
  let isUsed = false
  // The first part is the element itself, with its listeners. Those on further lines are copies.
  const restore: Origin['restore'] = (content) => {
    const part = (isUsed ? element.cloneNode() : element) as HTMLElement
    if (isUsed) part.removeAttribute('id')
    isUsed = true
    if (content) part.replaceChildren(content)
    return part
  }
  return {type: 'element', tagName: element.localName, properties, children, data: {restore} as HastElement['data']}
}

function childrenOf(element: Element): ElementContent[] {
  const children: ElementContent[] = []
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) children.push(fromDom(node as Element))
    else if (node.nodeType === node.TEXT_NODE) children.push({type: 'text', value: (node as Text).data})
  }
  return children
}

export function toDom(nodes: readonly ElementContent[], document: Document): DocumentFragment {
  return filled(document.createDocumentFragment(), nodes, document)
}

function filled<Parent extends ParentNode>(
  parent: Parent,
  nodes: readonly ElementContent[],
  document: Document
): Parent {
  for (const node of nodes) {
    // This spares the browser a JavaScript object for the text's node.
    if (node.type === 'text') parent.append(node.value)
    else if (node.type === 'element') parent.appendChild(toElement(node, document))
  }
  return parent
}

export function toElement({tagName, properties, children, data}: HastElement, document: Document): HTMLElement {
  const restore = (data as Origin | undefined)?.restore
  if (restore) return restore(children.length > 0 ? toDom(children, document) : undefined)
  const element = document.createElement(tagName)
  setProperties(element, properties)
  if (children.length !== 1 || children[0].type !== 'text') return filled(element, children, document)
  element.textContent = children[0].value
  return element
}

export function setProperties(element: HTMLElement, properties: Properties): void {
  for (const name in properties) {
    const value = properties[name]
    if (name === 'tabIndex') makeReachable(element)
    else if (name === 'style') setStyle(element, String(value))
    else if (name !== 'className') element.setAttribute(name.replace(/[A-Z]/g, '-$&').toLowerCase(), String(value))
    else if (Array.isArray(value) && value.length > 0) element.className = value.join(' ')
  }
}

/** What the page has set stays. */
function setStyle(element: HTMLElement, css: string): void {
  // A content security policy forbids the attribute, but not this.
  element.style.cssText = `${css};${element.style.cssText}`
}

/** A block may scroll, so the keyboard must reach it. */
export function makeReachable(pre: HTMLElement): void {
  if (!pre.hasAttribute('tabindex')) pre.tabIndex = 0
}
