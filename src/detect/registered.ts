import {pipeline} from '../highlighter/shared.ts'

type Table = ReadonlyMap<string, string>

/** A table of our languages, and over it what registered languages claim otherwise. Of those, the first wins. */
export function withRegistered(table: Table, field: 'files' | 'shebangs'): Table {
  const claims = new Map<string, string>()
  for (const {name, [field]: keys = []} of new Set(Object.values(pipeline.languages))) {
    for (const key of keys.map((each) => each.toLowerCase())) {
      if (table.get(key) !== name && !claims.has(key)) claims.set(key, name)
    }
  }
  return claims.size > 0 ? new Map([...table, ...claims]) : table
}
