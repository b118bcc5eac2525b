/** The error for a name that is not among the known ones. It offers the likely one, or else gives the advice. */
export function unknownName(kind: string, given: string, known: readonly string[], advice?: string): Error {
  const likely = likelyName(given, known)
  const hint = likely ? `did you mean \`${likely}\`?` : advice
  return new Error(`Unknown ${kind} \`${given}\`${hint ? `: ${hint}` : ''}`)
}

/** The nearest of the names that a slip, or leaving off an end, would make into the given one. */
function likelyName(given: string, known: readonly string[]): string | undefined {
  const key = comparable(given).slice(0, 64)
  let best: {name: string; score: number} | undefined
  for (const name of known) {
    const other = comparable(name)
    const distance = editDistance(key, other)
    const isStart = key.length > 1 && other.startsWith(key)
    const isPart = (key.length > 3 && other.includes(key)) || (other.length > 3 && key.startsWith(other))
    if (distance > Math.max(key.length, other.length) / 3 && !isStart && !isPart) continue
    // Among equally near names, one that keeps more of the start is the likelier.
    const score = distance - sharedStart(key, other) / 100 - (isStart ? 2 : 0)
    if (!best || score < best.score) best = {name, score}
  }
  return best?.name
}

/** All options begin with dashes, which therefore make none of them nearer. */
function comparable(name: string): string {
  return name.toLowerCase().replace(/^-+/, '')
}

function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** How many characters must be added, dropped, changed or swapped with their neighbour to make one text the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({length: b.length + 1}, (_, index) => index)]
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]))
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1)
    }
    rows.push(row)
  }
  return rows[a.length][b.length]
}
