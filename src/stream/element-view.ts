import type {Element, ElementContent} from 'hast'
import type {Tokens} from '../lexer/tokens.ts'
import type {ClassTable} from '../render/classes.ts'
import {addStyle, copyElement, type InlineStyles, writeElements} from '../render/elements.ts'
import {type Layout, layOut, lineAt} from '../render/lines/layout.ts'
import type {LineView} from './rows.ts'

/** Lines as the elements that `toLines` gives, perhaps with a theme's styles. */
export function elementView(
  layout: Layout,
  table: ClassTable,
  paint?: (tokens: Tokens) => InlineStyles
): LineView<Element> {
  const {firstNumber, isMarked, rangesIn} = layout
  return {
    write(tokens, position) {
      const lines = layOut(tokens, layout, position)
      return writeElements(lines, table, paint?.(lines)) as Element[]
    },
    move(line, from, to, length) {
      const hasRange = (offset: number) => rangesIn?.(offset, offset + length).length
      if (from.offset !== to.offset && (hasRange(from.offset) || hasRange(to.offset))) return undefined
      const hasSameMark = isMarked(from.index + 1) === isMarked(to.index + 1)
      if (hasSameMark && (firstNumber === undefined || from.index === to.index)) return line
      if (paint && !hasSameMark) return undefined
      const moved = copyElement(lineAt(layout, to.index), line.children)
      if (paint) addStyle(moved, String(line.properties.style ?? ''))
      return moved
    },
    isSame
  }
}

/** `old` was given out, so it may have been changed into anything. */
function isSame(fresh: ElementContent, old: ElementContent | undefined): boolean {
  if (fresh.type !== 'element') return old?.type === fresh.type && old.value === fresh.value
  return (
    old?.type === 'element' &&
    ['className', 'line', 'style'].every((name) => String(fresh.properties[name]) === String(old.properties?.[name])) &&
    fresh.children.length === old.children?.length &&
    fresh.children.every((child, index) => isSame(child, old.children[index]))
  )
}
