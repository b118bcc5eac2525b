import type {Characters} from '../lexer/program.ts'
import {anything, charactersOf} from './characters.ts'
import type {Term} from './parse.ts'

/** Among a term's first characters, this says that it may need none. */
const NOTHING = '\x81'

/**
 * The characters at which a pattern can match, erring on the side of too many. What a lookahead or `$` asks for counts
 * as a first character.
 */
export function firstCharacters(pattern: Term, flags: string, atLineStart: boolean): Characters {
  function ofTerm(term: Term): Characters {
    switch (term.kind) {
      case 'set':
        return charactersOf(term.source, flags)
      case 'choice':
        return term.options.map(ofSequence).join('')
      case 'repeat':
        return ofTerm(term.term) + (term.min === 0 ? NOTHING : '')
      case 'lookahead':
        return term.isNegated ? NOTHING : ofTerm(term.term)
      case 'lineStart':
        return atLineStart ? NOTHING : ''
      case 'assertion':
        return NOTHING
      case 'unknown':
        return anything
    }
  }

  function ofSequence(terms: Term[]): Characters {
    let set = ''
    for (let index = 0; index < terms.length; index++) {
      const own = ofTerm(terms[index])
      if (!own.includes(NOTHING)) return set + own
      set += own.replaceAll(NOTHING, '')
    }
    return set + NOTHING
  }

  const set = ofTerm(pattern)
  return set.includes(NOTHING) ? anything : set
}
