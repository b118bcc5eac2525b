/** A grammar may make patterns from the text, so a map with strings for keys keeps only so many. */
const MAX_KEPT = 2000

/** Keeps a value for a key, and gives it back. */
export function remember<Value>(map: Map<string, Value>, key: string, value: Value): Value {
  if (map.size > MAX_KEPT) map.clear()
  map.set(key, value)
  return value
}
