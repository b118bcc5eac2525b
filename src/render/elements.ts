// The tree of tokens that may stand for nodes, such as lines, and may have a theme's styles.
import type {Element, ElementContent} from 'hast'
import {BIDI_CONTROL} from '../lexer/styles.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {type ClassTable, classListsOf} from './classes.ts'
import {ElementNode, Properties, plainConstructor} from './nodes.ts'
import {propertiesOf, writeNodes} from './tree.ts'

/** The `style` attribute of the element whose entry is at three times an index. It is empty for none. */
export type InlineStyles = readonly string[]

/** Writes tokens as what stands in a `code`. */
export type ContentWriter = (tokens: Tokens, table: ClassTable, styles?: InlineStyles) => ElementContent[]

const StyledProperties = /* @__PURE__ */ plainConstructor(function (
  this: Element['properties'],
  className: string[],
  style: string
) {
  this.className = className
  this.style = style
})

export function tokenProperties(className: string[], css: string | undefined): Element['properties'] {
  return css ? new StyledProperties(className, css) : new Properties(className)
}

export const writeElements: ContentWriter = (tokens, table, styles) => {
  const {data, nodes = []} = tokens
  const lists = classListsOf(table)
  return writeNodes(tokens, (style, children, index) => {
    const css = styles?.[index / 3]
    if (style === BIDI_CONTROL) return new ElementNode(propertiesOf(style, lists[style].slice()), children)
    if (style > 0) return new ElementNode(tokenProperties(lists[style].slice(), css), children)
    const holdsText = data[index + 2] !== data[index + 1]
    const copy = holdsText ? copyElement(nodes[~style] as Element, children) : copyValue(nodes[~style])
    if (css && copy.type === 'element') addStyle(copy, css)
    return copy
  })
}

/** A style that was there comes last, and so wins. */
export function addStyle(element: Element, css: string): void {
  element.properties ??= {}
  const {properties} = element
  if (css) properties.style = properties.style ? `${css};${properties.style}` : css
}

/** The copy has no position, since it may get only a part of the text. */
export function copyElement(element: Element, children: ElementContent[]): Element {
  const copy = new ElementNode(copyProperties(element.properties), children)
  if (element.tagName !== 'span') Object.assign(copy, {tagName: element.tagName})
  if (element.data) copy.data = copyValue(element.data)
  return copy
}

/** Nearly all begin with their classes, and a constructor makes those several times as fast. */
function copyProperties(properties: Element['properties']): Element['properties'] {
  let copy: Element['properties'] | undefined
  for (const key in properties) {
    const value = properties[key]
    if (copy) copy[key] = copyValue(value)
    else if (key === 'className' && Array.isArray(value)) copy = new Properties(value.slice() as string[])
    else break
  }
  return copy ?? copyValue(properties)
}

/** A deep copy of JSON-like data, many times as fast as `structuredClone`. */
function copyValue<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyValue) as Value
  const copy = {...value}
  for (const key in copy) copy[key] = copyValue(copy[key])
  return copy
}
