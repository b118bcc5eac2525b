import {sourceOf} from '../grammar/pattern.ts'
import type {Pattern} from '../grammar/types.ts'
import type {Automaton, Characters} from '../lexer/program.ts'
import {createAutomaton} from './automaton.ts'
import {firstCharacters} from './first-characters.ts'
import {parse} from './parse.ts'
import {remember} from './remember.ts'

export interface CompiledPattern {
  starts: Characters
  /** It matches only at the start of a line. */
  isAnchored: boolean
  /** Most patterns are never tried, and need none. */
  automaton(): Automaton
}

/** Related languages and states share most of their patterns. */
const known = new Map<string, CompiledPattern>()

/** `mayAnchor` is for a rule's own pattern, which the machine can keep to the start of a line. */
export function compilePattern(pattern: Pattern, ignoreCase: boolean | undefined, mayAnchor: boolean): CompiledPattern {
  const source = sourceOf(pattern)
  const flags =
    typeof pattern === 'string'
      ? ignoreCase
        ? 'i'
        : ''
      : [...pattern.flags].filter((flag) => 'iuv'.includes(flag)).join('')
  const key = `${mayAnchor} ${flags}/${source}`
  return known.get(key) ?? remember(known, key, compileSource(source, flags, mayAnchor))
}

export function compileSource(source: string, flags: string, mayAnchor: boolean): CompiledPattern {
  const term = parse(source, flags)
  const isAnchored = mayAnchor && source.includes('^') && !firstCharacters(term, flags, false)
  const starts = firstCharacters(term, flags, true)
  let automaton: Automaton | undefined
  return {
    starts,
    isAnchored,
    automaton() {
      automaton ??= createAutomaton(term, source, flags, starts, isAnchored)
      return automaton
    }
  }
}
