import {load} from '../../highlighter/lazy/load.ts'

/** Loads languages that are not registered. It never rejects, and gives nothing if there is nothing to wait for. */
export function createLoader(): (keys: string[]) => Promise<unknown> | undefined {
  /** A load that has ended stays as `undefined`, so that one that failed is not tried again on each chunk. */
  const loads = new Map<string, Promise<unknown> | undefined>()

  function loadOnce(key: string): Promise<unknown> | undefined {
    const end = () => loads.set(key, undefined)
    if (!loads.has(key)) loads.set(key, load(key).then(end, end))
    return loads.get(key)
  }

  return (keys) => {
    const pending = keys.flatMap((key) => loadOnce(key) ?? [])
    return pending.length > 0 ? Promise.all(pending) : undefined
  }
}
