// The one way from our trees to React's elements.
import type {Element, ElementContent} from 'hast'
import {type CSSProperties, createElement, type Key, type MouseEvent, type ReactElement, type ReactNode} from 'react'
import {memoize} from '../../render/memo.ts'
import {attributeNames} from '../../render/serialize.ts'
import {onClick} from '../dom/copy-buttons.ts'
import {renderCode} from './code-element.ts'
import type {Draft} from './draft.ts'
import {hasHooks} from './host.ts'
import type {PreProps} from './props.ts'

/** `draft` is for the `pre`, the `code` and the button among the nodes. */
export function renderNodes(nodes: readonly ElementContent[], draft?: Draft): ReactNode {
  // React sets a lone string as the element's text, and keeps no node of its own for it.
  if (nodes.length === 1 && nodes[0].type === 'text') return nodes[0].value
  return nodes.map((node, index) =>
    node.type === 'element' ? renderElement(node, index, renderNodes(node.children, draft), draft) : node.value
  )
}

export function renderElement(
  {tagName, properties}: Element,
  key: Key | undefined,
  content: ReactNode,
  draft?: Draft
): ReactElement {
  const props: Record<string, unknown> = {key}
  for (const name in properties) {
    const value = properties[name]
    if (name === 'className') props.className = (value as string[]).join(' ')
    else if (name === 'style') props.style = styleOf(value as string)
    // React takes hast's names, other than those with a hyphen in HTML.
    else props[attributeNames[name]?.includes('-') ? attributeNames[name] : name] = value
  }
  if (draft && tagName === 'code') return renderCode(props, draft.content ?? content, draft)
  if (draft && tagName === 'pre') mergeInto(props, draft.props.pre)
  // A server component can have no listener.
  if (draft && tagName === 'button' && hasHooks) props.onClick = copy
  return createElement(tagName, props, content)
}

const copy = ({nativeEvent}: MouseEvent) => onClick(nativeEvent)

function mergeInto(props: PreProps, given: PreProps): void {
  const {className, key, style, tabIndex} = props
  Object.assign(props, given)
  props.className = className && given.className ? `${className} ${given.className}` : className || given.className
  props.style = style && given.style ? {...style, ...given.style} : (style ?? given.style)
  props.tabIndex ??= tabIndex
  // Its class tells whether the language is registered.
  props.suppressHydrationWarning = true
  // The `pre` keeps its DOM node when a title comes or goes.
  if (key !== undefined) props.key = 'pre'
}

const styles = new Map<string, CSSProperties>()

/** React takes a style as an object. Of two values for one property, the later stays. */
function styleOf(css: string): CSSProperties {
  const known = styles.get(css)
  if (known) return known
  const camelCase = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  const declarations = css.split(';').map((declaration) => declaration.split(':'))
  return memoize(styles, css, Object.fromEntries(declarations.map(([name, value]) => [camelCase(name), value])))
}
