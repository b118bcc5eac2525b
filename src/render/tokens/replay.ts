import type {ElementContent, Nodes} from 'hast'
import {typeError} from '../../errors/type-error.ts'
import {CLOSE, OPEN} from '../../lexer/constants.ts'
import type {Style} from '../../lexer/styles.ts'
import type {Tokens} from '../../lexer/tokens.ts'
import {appendPart, createBudget, PART_LENGTH, raisedLimits, treeSize} from '../budget.ts'
import {addEntry, createList, styleOfNode} from './list.ts'

/** A list of children, how far it has been read, and the style of the element that holds it. */
interface Level {
  children: readonly Nodes[]
  index: number
  style: Style
}

/**
 * Turns a tree back into tokens, so that one from anywhere goes through the same writers as the lexer's output.
 * Whatever is neither text nor an element with children, such as a comment, becomes a token of no length.
 */
export function replay(tree: Nodes): Tokens {
  if (typeof tree?.type !== 'string') throw typeError('Node', 'tree', tree, ': pass what `highlight` returns')
  const budget = createBudget(raisedLimits.get(tree))
  const children = tree.type === 'root' ? tree.children : [tree]
  const list = createList('', budget, children.length * 4)
  // There is no recursion, as the tree may have any depth.
  const around: Level[] = []
  let level: Level | undefined = {children, index: 0, style: 0}
  let part = ''

  while (level) {
    const offset = list.text.length + part.length
    if (level.index === level.children.length) {
      if (level.style) addEntry(list, level.style, offset, CLOSE)
      level = around.pop()
      continue
    }
    const node: Nodes = level.children[level.index++]
    const isElement = node.type === 'element'
    if (node.type === 'text') part += node.value ?? ''
    else if (isElement && node.children.length === 1 && node.children[0].type === 'text') {
      const value = node.children[0].value ?? ''
      if (value) addEntry(list, styleOfNode(list, node), offset, offset + value.length)
      part += value
    } else if ('children' in node && node.children.length > 0) {
      around.push(level)
      level = {children: node.children, index: 0, style: node.type === 'root' ? 0 : styleOfNode(list, node)}
      if (level.style) addEntry(list, level.style, offset, OPEN)
    } else if (node.type !== 'doctype' && node.type !== 'root') {
      addEntry(list, styleOfNode(list, node as ElementContent), offset, offset)
    }
    if (part.length > PART_LENGTH) {
      list.text = appendPart(list.text, part, budget)
      part = ''
    }
  }
  list.text += part
  // The tree stays in memory beside whatever is made of it.
  budget.spent = treeSize(list)
  return list
}
