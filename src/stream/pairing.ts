/**
 * For each new line, the index of an old line with the same text, or -1. No old line is given twice. It takes linear
 * time: runs of equal lines grow from both ends of the text, then from the lines that the rest has only once.
 */
export function pairLines(old: readonly string[], next: readonly string[]): number[] {
  const pairs: number[] = Array(next.length).fill(-1)
  if (old.length < 2 && !next.includes(old[0])) return pairs
  const taken = new Uint8Array(old.length)

  function pairRun(from: number, to: number, step: 1 | -1): void {
    for (; pairs[to] === -1 && taken[from] === 0 && old[from] === next[to]; from += step, to += step) {
      pairs[to] = from
      taken[from] = 1
    }
  }

  pairRun(0, 0, 1)
  pairRun(old.length - 1, next.length - 1, -1)

  /** The places of the old lines that are left, last first. */
  const places = new Map<string, number[]>()
  for (let from = old.length - 1; from >= 0; from--) {
    if (taken[from]) continue
    if (!places.has(old[from])) places.set(old[from], [])
    places.get(old[from])?.push(from)
  }
  for (let to = 0; to < next.length; to++) {
    const found = places.get(next[to])
    if (found?.length !== 1 || taken[found[0]] || pairs[to] !== -1) continue
    pairRun(found[0], to, 1)
    pairRun(found[0] - 1, to - 1, -1)
  }
  // Repeated lines with an edit on both sides pair up in their order.
  for (let to = 0; to < next.length; to++) {
    const found = places.get(next[to])
    while (pairs[to] === -1 && found?.length) pairRun(found.pop() as number, to, 1)
  }
  return pairs
}
