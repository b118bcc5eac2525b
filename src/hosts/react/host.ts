// Where a component is being rendered, and what must wait until React has committed it.
// Named imports of hooks would fail to link wherever React's server build lacks them.
import * as React from 'react'
import type {BlockMessage, BlockOptions} from '../../block/options.ts'

/** A server component has no hooks, and is rendered once. */
export const hasHooks = 'useEffect' in React

/** With no document, nothing is hydrated or committed. */
export const mayBeInPage = (): boolean => hasHooks && typeof document !== 'undefined'

/** Hooks throw where the renderer has another copy of React than ours, as it does when this package is linked. */
export function useReachesRenderer(): boolean {
  try {
    React.useRef(null)
    return true
  } catch {
    return false
  }
}

const subscribe = () => () => {}

/**
 * Whether React's renderer for a page is at work. React has no test for that, and a server may have a `document`. But
 * only that renderer reads an effect's dependencies, and for this effect it does so by `concat`.
 */
function useIsClient(): boolean {
  const isClient = React.useRef(false)
  const dependencies = Object.assign([], {
    concat() {
      isClient.current = true
      return []
    }
  })
  React.useImperativeHandle(null, subscribe, dependencies)
  return isClient.current
}

/** Whether React is taking over what a server has rendered. It renders again once it has. */
export function useIsHydrating(): boolean {
  const isFirstPass = React.useSyncExternalStore?.(
    subscribe,
    () => false,
    () => true
  )
  return useIsClient() && isFirstPass
}

/** In a page, a listener may set state, and a render may be dropped. So it is told after the commit, once for a text. */
export function useMessages(messages: BlockMessage[], text: string, onMessage: BlockOptions['onMessage']): void {
  const tell = () => {
    for (const message of messages) onMessage?.(message)
  }
  React.useEffect(tell, [messages.length > 0 && text, JSON.stringify(messages)])
  if (!useIsClient()) tell()
}
