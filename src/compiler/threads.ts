// A pattern as a nondeterministic automaton, whose threads are in the order in which a regex would try them.
import {BEFORE, NATIVE, WIDE} from '../lexer/constants.ts'
import {ALL_WIDE, charactersOf} from './characters.ts'
import {canBeEmpty, type Term, unknown} from './parse.ts'

/** What is left to match: a term, and then the rest. With no term, the match is complete. */
export interface Thread {
  readonly id: number
  readonly term: Term | undefined
  readonly rest: Thread
  /** For a choice or a repeat, the ways to go on. For a lookahead, what it asks for. They are made when first needed. */
  forks: Thread[] | undefined
}

/** Where a step is taken. `atLineStart` is undefined where only the regex can tell. */
export interface Place {
  code: number
  flags: string
  atLineStart: boolean | undefined
}

/** The threads that take a character, and what comes of the match if all of them fail: `BEFORE`, `NATIVE` or nothing. */
export interface Step {
  next: Thread[]
  otherwise: number | undefined
}

export const complete = {id: 0, term: undefined} as Thread

let threadCount = 0

export function threadOf(term: Term, rest: Thread): Thread {
  return {id: ++threadCount, term, rest, forks: undefined}
}

export function step(threads: readonly Thread[], place: Place): Step {
  const character = String.fromCharCode(place.code)
  const next: Thread[] = []
  const seen = new Set<Thread>()

  /** A thread that completes, or that only the regex can follow, cuts off all those after it. */
  function follow(list: readonly Thread[]): number | undefined {
    for (let index = 0; index < list.length; index++) {
      const outcome = seen.has(list[index]) ? undefined : followOne(list[index])
      if (outcome) return outcome
    }
  }

  function followOne(thread: Thread): number | undefined {
    const {term, rest} = thread
    seen.add(thread)
    if (!term) return BEFORE
    if (term.kind === 'choice' || term.kind === 'repeat') return follow(forksOf(thread))
    if (term.kind === 'set') {
      const set = charactersOf(term.source, place.flags)
      if (!set.includes(character)) return undefined
      if (place.code === WIDE && !set.includes(ALL_WIDE)) return NATIVE
      if (!next.includes(rest)) next.push(rest)
      return undefined
    }
    const holds =
      term.kind === 'lookahead'
        ? looksAhead(thread, term.isNegated, place)
        : term.kind === 'lineStart'
          ? place.atLineStart
          : undefined
    return holds === undefined ? NATIVE : holds ? follow([rest]) : undefined
  }

  return {next, otherwise: follow(threads)}
}

/** Whether a lookahead holds, if one character tells. */
function looksAhead(thread: Thread, isNegated: boolean, place: Place): boolean | undefined {
  const {next, otherwise} = step(forksOf(thread), place)
  if (otherwise === BEFORE || next.some(isSureToComplete)) return !isNegated
  return otherwise || next.length > 0 ? undefined : isNegated
}

/** Whether a thread can complete with no more text, whatever follows. */
export function isSureToComplete(thread: Thread): boolean {
  const {term} = thread
  return !term || ((term.kind === 'choice' || term.kind === 'repeat') && forksOf(thread).some(isSureToComplete))
}

function forksOf(thread: Thread): Thread[] {
  thread.forks ??= makeForks(thread, thread.term as Term, thread.rest)
  return thread.forks
}

function makeForks(thread: Thread, term: Term, rest: Thread): Thread[] {
  if (term.kind === 'choice') {
    return term.options.map((sequence) => sequence.reduceRight((after, each) => threadOf(each, after), rest))
  }
  if (term.kind !== 'repeat') return [threadOf((term as Term & {term: Term}).term, complete)]
  const {min, max} = term
  if (max === 0) return [rest]
  // A regex has rules of its own for a turn that takes nothing.
  if (canBeEmpty(term.term)) return [threadOf(unknown, rest)]
  const isLoop = min === 0 && max === Infinity
  const after = isLoop ? thread : max === 1 ? rest : threadOf({...term, min: Math.max(min - 1, 0), max: max - 1}, rest)
  const turn = threadOf(term.term, after)
  return min > 0 ? [turn] : term.isLazy ? [rest, turn] : [turn, rest]
}
