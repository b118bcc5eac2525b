// What is worked out from a theme or a list of classes is kept for later calls. Texts can ask for such things without
// end, so all of it is forgotten whenever there is too much.

/** In characters. An entry counts for what a few objects take. */
const MAX_WEIGHT = 10_000_000
const ENTRY_WEIGHT = 500

const filled: Map<unknown, unknown>[] = []
let total = 0

/** Puts a value in a map, from which it may go at any time. `weight` is for one that holds a string of any length. */
export function memoize<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, weight = 0): Value {
  total += ENTRY_WEIGHT + weight
  if (total > MAX_WEIGHT) {
    for (const each of filled.splice(0)) each.clear()
    total = 0
  }
  if (map.size === 0) filled.push(map)
  map.set(key, value)
  return value
}

/** Copies a substring, such as a line, which would otherwise keep the whole of its string in memory. */
export function detach(text: string): string {
  return ` ${text}`.slice(1)
}
