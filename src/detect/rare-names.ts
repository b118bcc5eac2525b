/** Turns a table of rare names around, to give the language of each name. */
export function byName(lists: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(lists).flatMap(([language, list]) => list.split(/\s+/).map((name) => [name, language])))
}
