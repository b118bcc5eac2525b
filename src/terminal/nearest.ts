import leven from 'leven'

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
    const distance = slipsBetween(key, other)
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

/** Two letters that were swapped are two edits, but one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = leven(a, b)
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits
}
