import {lineComment, quoted, region, token, word, words} from '../../src/grammar/index.ts'

/** A long bracket is closed by one with as many equals signs, and has no escapes. */
const close = (level: string): string => `]${level}]`

export const comments = [region('comment', {open: /--\[(=*)\[/, takes: ['text'], close}), lineComment('--')]

export const longString = region('string', {open: /\[(=*)\[/, takes: ['text'], close})

/** A backslash takes a line ending with it, and `\z` all the white space that follows. */
export const escapes = [
  token(null, /\\z\s*$/, {enter: {rules: token(null, /(?=\S)/, {leave: true})}}),
  token(null, /\\(?:\d{1,3}|x[\da-fA-F]{2}|u\{\w+\}|.)/),
  token(null, /\\$/, {joins: true})
]

export const strings = [token('string', /"[^"\\]*"/), quoted('"', {escapes}), quoted("'", {escapes}), longString]

/** With any suffix, for the sake of LuaJIT's `1ULL` and `2i`. */
export const number = [
  token('number', /0x[\da-f_]*(?:\.(?!\.)[\da-f]*)?(?:p[+-]?)?\w*/i),
  token('number', /\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?)?\w*|\.\d[\d_]*(?:e[+-]?)?\w*/i)
]

export const keywords = words({
  keyword: 'and break do else elseif end for function if in nil not or repeat return then until while',
  'keyword modifier': 'local',
  boolean: 'false true'
})

/** A table or a string is an argument without parentheses. */
export const call = word('function', {before: /["'({]|\[[=[]/})

export const assignedFunction = word('function definition', {before: /= *function\b/})

/** A minus stands apart, since two start a comment. */
export const operator = [token('operator', /[#%&*+/<=>^|~]+/), token('operator', '-'), token('operator', /\.\.\.?/)]

export const punctuation = token('punctuation', /[(),.:;[\]{}]/)
