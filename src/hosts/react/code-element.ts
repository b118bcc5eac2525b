import {createElement, type ReactElement, type ReactNode} from 'react'
import type {BlockMessage} from '../../block/options.ts'
import {mayBeInPage, useIsHydrating, useMessages, useReachesRenderer} from './host.ts'
import type {Props} from './props.ts'

/** What one render has made of a component's props. */
export interface Rendering {
  props: Props
  messages: BlockMessage[]
}

interface CodeElementProps extends Rendering {
  attributes: object
  children?: ReactNode
}

/**
 * A server may have other languages than the browser, and so other tokens. React does not look inside an element whose
 * content is one text, so that is what it hydrates. The browser's own tokens follow.
 */
function CodeElement({attributes, children, messages, props}: CodeElementProps): ReactElement {
  if (!useReachesRenderer()) return renderOnce(attributes, children, {props, messages})
  const isHydrating = useIsHydrating()
  useMessages(messages, props.text, props.onMessage)
  return createElement('code', {...attributes, suppressHydrationWarning: true}, isHydrating ? props.text : children)
}

export function renderCode(
  {key, ...attributes}: {key?: string},
  content: ReactNode,
  rendering: Rendering
): ReactElement {
  if (mayBeInPage()) return createElement(CodeElement, {key, attributes, ...rendering}, content)
  return renderOnce({key, ...attributes}, content, rendering)
}

function renderOnce(attributes: object, content: ReactNode, {props, messages}: Rendering): ReactElement {
  for (const message of messages) props.onMessage?.(message)
  return createElement('code', attributes, content)
}
