// Three ways to match a pattern, from the fastest to the most general. Each gives where the match ends, or -1.
import {type Matcher, regexOf} from './compile/matcher.ts'
import {type Table, verdicts} from './compile/tables.ts'
import {type Term, termsOf} from './compile/terms.ts'
import {ASK, FAIL, PASS, STAY, TAKE, WIDE} from './constants.ts'
import {hooks} from './hooks.ts'
import {lineOf, type Stretch} from './stretch.ts'

/** Takes the character at `start` and the run after it. Here -1 means that the table cannot tell. */
export function runEnd(run: Table, codes: Uint8Array, start: number): number {
  TOOLS: if (hooks.skipsRuns) return -1
  if (run === 0) return -1
  let end = start
  let verdict: number
  do {
    end = (end + 1) | 0
    verdict = verdicts[(run + codes[end]) | 0]
  } while (verdict === STAY)
  return verdict === PASS ? end : -1
}

export function matchEnd(matcher: Matcher, stretch: Stretch, start: number): number {
  const {codes} = stretch
  let end = start
  matcher.terms ??= termsOf(matcher, 0)
  for (let term: Term | undefined = matcher.terms; term !== undefined; ) {
    const table: Table = term.table
    let verdict = verdicts[table + codes[end]]
    while (verdict === STAY) verdict = verdicts[table + codes[++end]]
    if (verdict === FAIL) {
      term = term.otherwise
      if (term === undefined) return -1
      end = start
      continue
    }
    if (verdict === TAKE) end++
    else if (verdict === ASK) return regexEnd(matcher, stretch, start)
    term = term.next
  }
  return end
}

function regexEnd(matcher: Matcher, stretch: Stretch, start: number): number {
  const regex = regexOf(matcher)
  regex.lastIndex = start - stretch.lineStart
  if (!regex.test(lineOf(stretch))) return -1
  const end = stretch.lineStart + regex.lastIndex
  const splitsPair =
    end > start && stretch.codes[end - 1] === WIDE && (stretch.text.codePointAt(end - 1) as number) > 0xffff
  return splitsPair ? end + 1 : end
}

/** The groups of a pattern that is known to match. */
export function groupsAt(matcher: Matcher, stretch: Stretch, start: number): string[] {
  const regex = regexOf(matcher)
  regex.lastIndex = start - stretch.lineStart
  return (regex.exec(lineOf(stretch)) as string[]).slice(1)
}
