import {token} from '../../src/grammar/index.ts'

/** A point needs a digit after it, since numbers have members and make ranges. */
export const strictNumber = [
  token('number', /0[bx]\w*|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d)?\w*/i),
  token('number', /\.\d[\d_]*(?:e[+-]?\d)?\w*/i)
]
