/** A grammar may make patterns from the text, so a map with strings for keys keeps only so many. */
const MAX_KEPT = 1000

interface Memory<Key, Value> {
  set(key: Key, value: Value): Memory<Key, Value>
  size?: number
  clear?(): void
}

/** Keeps a value for a key, and gives it back. */
export function remember<Key, Value>(map: Memory<Key, Value>, key: Key, value: Value): Value {
  if (map.size! > MAX_KEPT) map.clear!()
  map.set(key, value)
  return value
}
