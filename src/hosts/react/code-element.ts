import {createElement, type ReactElement, type ReactNode} from 'react'
import type {BlockMessage} from '../../block/options.ts'
import {hasHooks, useIsHydrating, useMessages} from './host.ts'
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
function CodeElement({attributes, children, messages, props: {text, onMessage}}: CodeElementProps): ReactElement {
  const isHydrating = useIsHydrating()
  useMessages(messages, text, onMessage)
  return createElement('code', {...attributes, suppressHydrationWarning: true}, isHydrating ? text : children)
}

export function renderCode(
  {key, ...attributes}: {key?: string},
  content: ReactNode,
  rendering: Rendering
): ReactElement {
  if (hasHooks) return createElement(CodeElement, {key, attributes, ...rendering}, content)
  for (const message of rendering.messages) rendering.props.onMessage?.(message)
  return createElement('code', {key, ...attributes}, content)
}
