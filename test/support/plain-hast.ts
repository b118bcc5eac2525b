/** The shape that every tree is promised to have. */
import type {Root, RootContent} from 'hast'

export const deepestNesting = 128

/** Gives the first way in which `tree` is not plain hast. Share `seen` between trees to find what they share. */
export function shapeFault(tree: Root, seen = new Set<object>()): string | undefined {
  function isShared(...objects: object[]): boolean {
    const before = seen.size
    for (const object of objects) seen.add(object)
    return seen.size < before + objects.length
  }

  function childrenFault(children: RootContent[], depth: number): string | undefined {
    for (const [index, node] of children.entries()) {
      if (node.type === 'text' && children[index - 1]?.type === 'text') return 'two text nodes are side by side'
      const fault = nodeFault(node, depth)
      if (fault) return fault
    }
    return undefined
  }

  function nodeFault(node: RootContent, depth: number): string | undefined {
    if (isShared(node)) return 'a node is shared'
    if (node.type === 'text') return node.value ? undefined : 'a text node is empty'
    if (node.type !== 'element' || node.tagName !== 'span') return 'a node is neither text nor a span'
    const {className, ...others} = node.properties
    if (!isTokenClass(className) || (Object.keys(others).length > 0 && className[1] !== 'bidi-control')) {
      return `an element has the properties ${JSON.stringify(node.properties)}`
    }
    if (isShared(node.properties, className, node.children)) return 'a part of an element is shared'
    if (node.children.length === 0) return `an element of class ${className.join('.')} is empty`
    if (depth > deepestNesting) return `elements nest more than ${deepestNesting} deep`
    return childrenFault(node.children, depth + 1)
  }

  if (tree.type !== 'root') return 'the tree is no root'
  return isShared(tree, tree.children) ? 'the root is shared' : childrenFault(tree.children, 1)
}

export function textOf(node: Root | RootContent): string {
  return 'children' in node ? node.children.map(textOf).join('') : 'value' in node ? node.value : ''
}

function isTokenClass(value: unknown): value is string[] {
  if (!Array.isArray(value) || value[0] !== 'token' || value.length < 2) return false
  return value.every((name) => typeof name === 'string' && /^\S+$/.test(name))
}
