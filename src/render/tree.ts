import type {Element, ElementContent, Root, Text} from 'hast'
import {bidiAttributes} from '../lexer/bidi.ts'
import {CLOSE, OPEN} from '../lexer/constants.ts'
import {BIDI_CONTROL, type Style} from '../lexer/styles.ts'
import type {Tokens} from '../lexer/tokens.ts'
import {spend, treeSize} from './budget.ts'
import {type ClassTable, classListsOf} from './classes.ts'
import {ElementNode, listOf, Properties, TextNode} from './nodes.ts'

/** Makes the node of a style, whose token or closing edge is at an index. */
type NodeMaker = (style: Style, children: ElementContent[], index: number) => ElementContent

/** Half of all texts are one character, which V8 can index without a call. */
const textNode = (text: string, start: number, end: number): Text =>
  new TextNode(end - start === 1 ? text[start] : text.slice(start, end))

export function propertiesOf(style: Style, className: string[]): Element['properties'] {
  return style === BIDI_CONTROL ? {className, ...bidiAttributes} : new Properties(className)
}

export function writeTree(tokens: Tokens, table: ClassTable): Root {
  const lists = classListsOf(table)
  const make: NodeMaker = (style, children) => new ElementNode(propertiesOf(style, lists[style].slice()), children)
  return {type: 'root', children: writeNodes(tokens, make)}
}

export function writeNodes(tokens: Tokens, make: NodeMaker): ElementContent[] {
  const {text, data, length} = tokens
  spend(tokens.budget, treeSize(tokens))
  // The children of every open element wait in one list, so that each gets an array of just the right size.
  // A token makes two nodes at most, and a list that never has to grow saves a tenth of the whole call.
  const nodes: ElementContent[] = Array((length / 3) * 2 + 1)
  const firstChildren: number[] = []
  let count = 0
  let offset = 0
  for (let index = 0; index < length; index += 3) {
    const style = data[index]
    const start = data[index + 1]
    const end = data[index + 2]
    if (start > offset) nodes[count++] = textNode(text, offset, start)
    offset = start
    if (end === OPEN) firstChildren.push(count)
    else if (end === CLOSE) {
      const first = firstChildren.pop() as number
      nodes[first] = make(style, nodes.slice(first, count), index)
      count = first + 1
    } else {
      nodes[count++] = make(style, listOf(textNode(text, start, end)), index)
      offset = end
    }
  }
  if (offset < text.length) nodes[count++] = textNode(text, offset, text.length)
  nodes.length = count
  return nodes
}
