import type {Warn} from './meta.ts'

/** Gives a message and no result if the code is over the highlighter's `maxLength`, or its output over the budget. */
export function unlessTooLong<Result>(warn: Warn, highlight: () => Result): Result | undefined {
  try {
    return highlight()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    warn('too-long', `Left as plain text: ${error.message}`)
    return undefined
  }
}
