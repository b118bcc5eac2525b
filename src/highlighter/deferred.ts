import type {Language} from '../grammar/types.ts'
import {pipeline} from './shared.ts'

/**
 * Does what `register` does for one language, but makes it only when one of its names is first read. The build writes
 * Node's copies of the entries with this, so that a language costs nothing until it is used.
 */
export function registerDeferred(names: readonly string[], make: () => Language): void {
  const {languages} = pipeline
  for (const key of names.map((each) => each.toLowerCase())) {
    if (key in languages) continue
    const set = (value: Language): Language => Object.defineProperty(languages, key, {value, writable: true})[key]
    const get = () => set(make())
    Object.defineProperty(languages, key, {get, set, configurable: true, enumerable: true})
  }
}
