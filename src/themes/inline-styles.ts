import type {Element, ElementContent, Nodes, Parents, Text} from 'hast'
import {typeError} from '../errors/type-error.ts'
import {checkBudget} from '../render/budget.ts'
import {addStyle, tokenProperties} from '../render/elements.ts'
import {ElementNode, listOf, TextNode} from '../render/nodes.ts'
import {kindOfNode} from '../render/tokens/kinds.ts'
import {replay} from '../render/tokens/replay.ts'
import {checkObject} from './check.ts'
import {cssOf, cssOfElement} from './inline.ts'
import {type Look, lookWithin, paletteOf, startOf} from './palette.ts'
import type {Theme, ThemePair} from './types.ts'

export interface InlineStylesOptions {
  /** The code's language, where no `pre` or `code` in the tree names it. Some themes colour each in its own way. */
  language?: string | undefined
}

/** Once this many nodes are to be copied, the tree is measured. */
const MANY_NODES = 50_000

/**
 * Makes a copy of a tree with a theme's colours in `style` attributes, for mail, feeds and pages with no style sheet.
 * With a pair, the colours follow the page's `color-scheme`.
 *
 * @example inlineStyles(highlight('let a', 'js'), dark, {language: 'js'})
 */
export function inlineStyles<Tree extends Nodes>(
  tree: Tree,
  theme: Theme | ThemePair,
  options: InlineStylesOptions = {}
): Tree {
  if (typeof tree?.type !== 'string') throw typeError('Node', 'tree', tree, ': pass what `highlight` returns')
  const {language = ''} = checkObject(options, 'options')
  if (typeof language !== 'string') throw typeError('string', 'language', language)
  // The copies whose children are still the tree's own. There is no recursion, as the tree may have any depth.
  const parents: Parents[] = []
  const looks: Look[] = []

  function copyOf(node: Nodes, outer: Look): Nodes {
    if (node.type === 'text') return isBare(node, 2) ? new TextNode(node.value) : {...node}
    const look = node.type === 'element' ? lookWithin(outer, kindOfNode(node)) : outer
    const copy = node.type === 'element' ? styledCopy(node, cssOfElement(node, look)) : {...node}
    if (!('children' in copy)) return copy
    const [first] = copy.children
    // Most elements hold one text.
    if (look.kind && copy.children.length === 1 && first.type === 'text')
      copy.children = listOf(copyOf(first, look) as Text)
    else {
      parents.push(copy)
      looks.push(look)
    }
    return copy
  }

  const result = copyOf(tree, startOf(paletteOf(theme), language))
  for (let count = 0; parents.length > 0; ) {
    const parent = parents.pop() as Parents
    const look = looks.pop() as Look
    if (count <= MANY_NODES && count + parent.children.length > MANY_NODES) checkRoomForCopy(tree)
    count += parent.children.length
    // Text that is in no element needs one, if its language's plain text has a colour of its own.
    const textCss = look.kind ? '' : cssOf(look)
    parent.children = parent.children.map((child) => {
      const copy = copyOf(child, look) as ElementContent
      return textCss && copy.type === 'text' && copy.value.trim() ? wrapped(copy, textCss) : copy
    })
  }
  return result as Tree
}

/** Its children are still the element's own. A constructor makes a token several times as fast as a spread. */
function styledCopy(element: Element, css: string): Element {
  const {tagName, properties, children} = element
  if (tagName === 'span' && isBare(element, 4) && isBare(properties, 1) && Array.isArray(properties.className)) {
    return new ElementNode(tokenProperties(properties.className.slice() as string[], css), children)
  }
  const copy = {...element, properties: {...properties}}
  addStyle(copy, css)
  return copy
}

/** Whether an object has just so many fields, and so no position or data. */
function isBare(object: object, fieldCount: number): boolean {
  let count = 0
  for (const _ in object) count++
  return count === fieldCount
}

function wrapped(text: ElementContent, style: string): Element {
  return {type: 'element', tagName: 'span', properties: {style}, children: [text]}
}

function checkRoomForCopy(tree: Nodes): void {
  const {budget} = replay(tree)
  checkBudget(budget, budget.spent)
}
