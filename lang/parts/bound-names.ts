import {type Context, type Rules, token, word} from '../../src/grammar/index.ts'
import type {TokenType} from '../../src/grammar/vocabulary.ts'

/** Where a function's first parameter may stand, and where the others may. */
export const firstParameter: Context = Symbol()
export const laterParameter: Context = Symbol()

/** The same for the names that `const` binds. */
export const firstConstant: Context = Symbol()
export const laterConstant: Context = Symbol()

/** A name, or the names in a list or a pattern such as `{a, b}`, as far as the first that has more than a comma. */
function bound(type: TokenType, first: Context, later: Context): Rules {
  const after = [first, later]
  return [
    word(type, {after, before: ',', sets: later}),
    word(type, {after}),
    token('punctuation', /[[{,]/, {after, sets: later}),
    token('operator prefix', '...', {after, sets: later})
  ]
}

export const boundNames = [
  word('parameter', {before: '=>'}),
  bound('parameter', firstParameter, laterParameter),
  bound('binding', firstConstant, laterConstant)
]
