import {type Body, pattern, token} from '../../src/grammar/index.ts'
import {type Delimiter, delimitedBy, partsOf} from './delimited.ts'

/** The body of a string in which a backslash escapes only itself and the delimiters, as in Ruby's `'…'`. */
export function verbatim(delimiter: Delimiter): Body {
  const [kind, open, close] = partsOf(delimiter)
  const body = delimitedBy(delimiter)
  return kind === 'backslash' ? body : {...body, escapes: token(null, pattern`\\(?:\\|${open}|${close})`)}
}
