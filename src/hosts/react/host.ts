// Where a component is being rendered.
// Named imports of hooks would fail to link wherever React's server build lacks them.
import * as React from 'react'

/** A server component has no hooks, and is rendered once. */
export const hasHooks = 'useEffect' in React

/** With no document, nothing is hydrated or committed. */
export const mayBeInPage = (): boolean => hasHooks && typeof document !== 'undefined'

const subscribe = () => () => {}

/**
 * Whether React's renderer for a page is at work. The answer never changes for a component, so further hooks may depend
 * on it. React has no test for this, and a server may have a `document`. But only that renderer reads an effect's
 * dependencies, and for this effect it does so by `concat`.
 */
export function useIsInPage(): boolean {
  try {
    const isInPage = React.useRef(false)
    const dependencies = Object.assign([], {
      concat() {
        isInPage.current = true
        return []
      }
    })
    React.useImperativeHandle(null, subscribe, dependencies)
    return isInPage.current
  } catch {
    // Hooks throw where the renderer has another copy of React than ours, as it does when this package is linked.
    return false
  }
}

const [never, always] = [() => false, () => true]

/** Whether React is taking over what a server has rendered. It renders again once it has. */
export const useIsHydrating = (): boolean => React.useSyncExternalStore?.(subscribe, never, always)
