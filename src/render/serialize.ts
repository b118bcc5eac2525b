// HTML for what has more than classes: tokens in lines or with a theme's styles, and the elements around them.
// It is what rehype-stringify gives, for elements of our own making.
import type {Element, ElementContent} from 'hast'
import {BIDI_CONTROL} from '../lexer/styles.ts'
import type {Tokens} from '../lexer/tokens.ts'
import type {ClassTable} from './classes.ts'
import type {InlineStyles} from './elements.ts'
import {escapeAttribute, escapeText} from './escape.ts'
import {tagsOf, writeHtml} from './html/index.ts'
import {leads, writeStrings} from './html/strings.ts'

/** The attributes that a block has under another name in hast. */
export const attributeNames: Record<string, string> = {
  ariaLabel: 'aria-label',
  className: 'class',
  dataCharsId: 'data-chars-id',
  tabIndex: 'tabindex'
}

/** A node that holds HTML which is already written. */
export const rawNode = (value: string): ElementContent => ({type: 'raw', value}) as never

export function serialize(nodes: readonly ElementContent[]): string {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'element') html += `${startTag(node)}${serialize(node.children)}</${node.tagName}>`
    else html += node.type === 'text' ? escapeText(node.value) : node.value
  }
  return html
}

export function startTag({tagName, properties}: Element, css = ''): string {
  const style = css && properties.style ? `${css};${properties.style}` : css || properties.style
  let html = `<${tagName}`
  for (const name in properties) {
    const value = properties[name]
    if (name !== 'style') html += ` ${attributeNames[name] ?? name}="${attributeText(value)}"`
  }
  return style ? `${html} style="${escapeAttribute(String(style))}">` : `${html}>`
}

/** A list is escaped before it is joined, since a regex would have to copy the joined string. */
function attributeText(value: unknown): string {
  if (!Array.isArray(value)) return escapeAttribute(String(value))
  let text = ''
  for (let index = 0; index < value.length; index++) text += (index > 0 ? ' ' : '') + escapeAttribute(value[index])
  return text
}

/** Every node that the tokens stand for must be a `span`. */
export function serializeTokens(tokens: Tokens, table: ClassTable, styles?: InlineStyles): string {
  const {nodes} = tokens
  if (!nodes && !styles) return writeHtml(tokens, table)
  const tags = tagsOf(table)
  // Most lines are one and the same node.
  let lastNode: ElementContent | undefined
  let lastTag = ''
  return writeStrings(tokens, (style, lead, index) => {
    const css = styles?.[index / 3]
    if (style > 0)
      return css && style !== BIDI_CONTROL
        ? `${tags[style * 3 + lead].slice(0, -1)} style="${css}">`
        : tags[style * 3 + lead]
    const node = nodes?.[~style] as Element
    if (node !== lastNode) lastTag = startTag(node, css)
    lastNode = node
    return leads[lead] + lastTag
  })
}
