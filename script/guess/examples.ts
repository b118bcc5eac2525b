// What both stages of learning are fed, and how they judge an answer.
import {FEATURE_BITS, featuresOf} from '../../src/detect/guess/features.ts'
import type {Random} from './random.ts'
import type {Snippet} from './snippets.ts'

export interface Example {
  label: number
  /** The places of its features in the vocabulary. */
  rows: number[]
  /** What each of their votes is multiplied by. */
  factor: number
}

/** Many features say more than few, but not in proportion. */
export const POWER = 0.35

/** Up to this share of a long example's features is hidden, so that the model does not lean on a few. */
const HIDDEN = 0.4

/**
 * Real code quotes other languages, in strings, comments and templates. So an example also gets features of the one
 * before it, up to this share of its own.
 */
const STRAY = 0.35

export function createExamples(vocabulary: Int32Array, draw: () => Snippet, random: Random): () => Example {
  const rowOf = new Int32Array(2 ** FEATURE_BITS).fill(-1)
  for (const [row, feature] of vocabulary.entries()) rowOf[feature] = row
  let previous: number[] = []
  return () => {
    const {label, text} = draw()
    const own = featuresOf(text)
    const features = new Set(own.concat(previous.slice(0, own.length * STRAY * random() ** 2)))
    previous = own
    const hidden = Math.min(HIDDEN, features.size / 400) * random()
    const rows: number[] = []
    for (const feature of features) if (rowOf[feature] >= 0 && random() >= hidden) rows.push(rowOf[feature])
    return {label, rows, factor: (features.size + 4) ** -POWER / (1 - hidden)}
  }
}

const BIAS_RATE = 0.001

/** Turns sums of votes into the errors of their probabilities, in place, and moves the biases against those. */
export function toErrors(sums: Float64Array, biases: Float64Array, {label, factor}: Example): void {
  let best = -Infinity
  let total = 0
  for (let index = 0; index < sums.length; index++) {
    sums[index] = sums[index] * factor + biases[index]
    best = Math.max(best, sums[index])
  }
  for (let index = 0; index < sums.length; index++) {
    sums[index] = Math.exp(sums[index] - best)
    total += sums[index]
  }
  for (let index = 0; index < sums.length; index++) {
    sums[index] = sums[index] / total - Number(index === label)
    biases[index] -= BIAS_RATE * sums[index]
  }
}
