import type {Frame, LexerState, Pending, Scope} from './stack.ts'

/**
 * Makes a test of whether two states of one text lex whatever follows alike. It may take equal states for different,
 * which costs only time. It remembers its verdicts, so that a stack which differs far down is not walked for each line.
 */
export function createStateComparer(): (a: LexerState, b: LexerState) => boolean {
  const sameScopes = chainComparer<Scope>(
    (scope) => scope.parent,
    (a, b) => a.style === b.style
  )
  const samePending = chainComparer<Pending>(
    (pending) => pending.earlier,
    (a, b) => a.state === b.state
  )
  const sameFrames = chainComparer<Frame>(
    (frame) => frame.below,
    (a, b) =>
      a.state === b.state &&
      // Only a transparent state gives back the context in which it was entered.
      (!a.state.transparent || a.context === b.context) &&
      sameScopes(a.scope, b.scope) &&
      sameStates(a.guestState, b.guestState)
  )

  function sameStates(a: LexerState | undefined, b: LexerState | undefined): boolean {
    if (a === b || !a || !b) return a === b
    return (
      a.context === b.context &&
      a.joined === b.joined &&
      samePending(a.pending, b.pending) &&
      sameFrames(a.frame, b.frame)
    )
  }

  return sameStates
}

/** Compares linked lists, which can be too long for recursion, until they meet or reach a pair that it has seen. */
function chainComparer<Link>(next: (link: Link) => Link | undefined, alike: (a: Link, b: Link) => boolean) {
  const verdicts = new Map<Link, Map<Link, boolean>>()

  return (a: Link | undefined, b: Link | undefined): boolean => {
    const walked: Array<[Link, Link]> = []
    let verdict: boolean | undefined
    for (; a && b && a !== b; a = next(a), b = next(b)) {
      verdict = alike(a, b) && verdicts.get(a)?.get(b)
      if (verdict !== undefined) break
      walked.push([a, b])
    }
    verdict ??= a === b
    for (const [left, right] of walked) verdicts.set(left, (verdicts.get(left) ?? new Map()).set(right, verdict))
    return verdict
  }
}
