import {type Rule, region, token} from '../../src/grammar/index.ts'

/** What is special in a pattern of paths, as Git reads it. */
export const wildcards = [
  token(null, /\\./),
  token('operator', /^!/),
  token('operator', /[*?]+/),
  token('regex', /\[[!^]?]?(?:\[:\w+:]|[^[\]])*]/),
  token('punctuation', '/')
]

/** A pattern that begins its line and ends at a blank. */
export const leadingGlob: Rule = region('string', {open: /^\s*(?=\S)/, close: /(?=\s)/, line: true, rules: wildcards})
