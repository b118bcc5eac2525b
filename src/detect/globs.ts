/** A whole name wins over a glob. Of globs, the one that fixes the longest ending wins, then the longest. */
export function lookUpName(name: string, table: ReadonlyMap<string, string>): string | undefined {
  if (table.has(name)) return table.get(name)
  const ending = (glob: string) => glob.length - glob.lastIndexOf('*')
  const [best] = [...table.keys()]
    .filter((glob) => matches(glob, name))
    .sort((a, b) => ending(b) - ending(a) || b.length - a.length)
  return table.get(best)
}

/** A glob has one `*`, which stands for any text. */
function matches(glob: string, name: string): boolean {
  const star = glob.indexOf('*')
  return star >= 0 && name.slice(star).endsWith(glob.slice(star + 1)) && name.startsWith(glob.slice(0, star))
}
