// Nodes are made by constructors, not literals. V8 watches what each literal makes, and once it has seen a tree outlive
// a collection, it allocates every later node in the old generation, which makes highlighting three times as slow.
// It does not watch constructors or rest parameters. What these make is as plain as what a literal makes.
import type {Element, ElementContent, Text} from 'hast'

export function plainConstructor<Node, Fields extends unknown[]>(
  fill: (this: Node, ...fields: Fields) => void
): new (
  ...fields: Fields
) => Node {
  fill.prototype = Object.prototype
  return fill as never
}

export const TextNode = plainConstructor(function (this: Text, value: string) {
  this.type = 'text'
  this.value = value
})

export const Properties = plainConstructor(function (this: Element['properties'], className: string[]) {
  this.className = className
})

export const ElementNode = plainConstructor(function (
  this: Element,
  properties: Element['properties'],
  children: ElementContent[]
) {
  this.type = 'element'
  this.tagName = 'span'
  this.properties = properties
  this.children = children
})

export const listOf = (...nodes: ElementContent[]): ElementContent[] => nodes
