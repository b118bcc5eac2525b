import * as React from 'react'
import type {Draft} from './draft.ts'
import {mayBeInPage, useIsHydrating, useIsInPage} from './host.ts'

interface CodeElementProps {
  attributes: object
  draft: Draft
  children?: React.ReactNode
}

function CodeElement({attributes, children, draft}: CodeElementProps): React.ReactElement {
  if (!useIsInPage()) return renderOnce(attributes, children, draft)
  const {isLoading, messages, props} = draft
  // A listener may set state, and a render may be dropped. So it is told after the commit, once for a text.
  React.useEffect(() => tell(draft), [messages.length > 0 && JSON.stringify(messages) + props.text])
  // A server may have other languages than the browser, and so other tokens. React does not look inside an element
  // whose content is one text, so that is what it hydrates. The server's tokens stay until the browser has its own.
  const isHydrating = useIsHydrating()
  const served = React.useRef(isHydrating ? props.text : undefined)
  if (!isHydrating && !isLoading) served.current = undefined
  const content = served.current === props.text ? props.text : children
  return React.createElement('code', {...attributes, suppressHydrationWarning: true}, content)
}

export function renderCode(
  {key, ...attributes}: {key?: string},
  content: React.ReactNode,
  draft: Draft
): React.ReactElement {
  if (mayBeInPage()) return React.createElement(CodeElement, {key, attributes, draft}, content)
  return renderOnce({key, ...attributes}, content, draft)
}

function renderOnce(attributes: object, content: React.ReactNode, draft: Draft): React.ReactElement {
  tell(draft)
  return React.createElement('code', attributes, content)
}

function tell({messages, props}: Draft): void {
  for (const message of messages) props.onMessage?.(message)
}
