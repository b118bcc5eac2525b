// The second stage makes the model small. It drops the votes that matter least and rounds the rest, a part at a time,
// and after each step the others learn to make up for it, by AdaGrad.
import {type Example, toErrors} from './examples.ts'

export interface Vote {
  row: number
  label: number
  weight: number
  /** The length of all its gradients so far: how much the loss depends on it. */
  norm: number
  isRounded?: boolean
}

/** How much the loss would rise without the vote. */
const worthOf = ({weight, norm}: Vote): number => (weight * norm) ** 2

/** About how many bytes the votes take when packed. A feature takes far more than a further vote of it. */
export function bytesOf(votes: Vote[]): number {
  return 0.53 * votes.length + 3.55 * new Set(votes.map(({row}) => row)).size
}

/** The votes that are worth most and fit in this many bytes. */
export function pruned(votes: Vote[], bytes: number): Vote[] {
  const worths = Float64Array.from(votes, worthOf).sort()
  let low = 0
  for (let high = worths.length - 1; low < high; ) {
    const middle = (low + high) >> 1
    if (bytesOf(worthAtLeast(votes, worths[middle])) <= bytes) high = middle
    else low = middle + 1
  }
  return worthAtLeast(votes, worths[low])
}

/** A feature's votes must also pay for the feature. */
function worthAtLeast(votes: Vote[], least: number): Vote[] {
  const kept = votes.filter((vote) => worthOf(vote) >= least)
  const profits = new Map<number, number>()
  for (const vote of kept) profits.set(vote.row, (profits.get(vote.row) ?? 0) + worthOf(vote) - least)
  return kept.filter(({row}) => profits.get(row)! >= least)
}

/** Rounds this share of the votes to whole steps, those that the loss depends on most first. */
export function rounded(votes: Vote[], share: number, step: number): Vote[] {
  const norms = Float64Array.from(votes, ({norm}) => norm).sort()
  const least = norms[Math.floor((1 - share) * norms.length)]
  return votes
    .map((vote) =>
      vote.norm < least ? vote : {...vote, weight: Math.round(vote.weight / step) * step, isRounded: true}
    )
    .filter(({weight}) => weight !== 0)
}

/** Learns from `count` more examples. The votes must be in the order of their rows. */
export function relearned(
  votes: Vote[],
  biases: Float64Array,
  next: () => Example,
  count: number,
  rate: number
): Vote[] {
  const labels = Uint8Array.from(votes, ({label}) => label)
  const weights = Float64Array.from(votes, ({weight}) => weight)
  const squares = Float64Array.from(votes, ({norm}) => norm ** 2)
  const rates = Float64Array.from(votes, ({isRounded}) => (isRounded ? 0 : rate))
  const starts = new Int32Array(votes.at(-1)!.row + 2)
  for (const {row} of votes) starts[row + 1]++
  for (let row = 1; row < starts.length; row++) starts[row] += starts[row - 1]
  const errors = new Float64Array(biases.length)

  for (let index = 0; index < count; index++) {
    const example = next()
    const rows = example.rows.filter((row) => row + 1 < starts.length && starts[row] < starts[row + 1])
    errors.fill(0)
    for (const row of rows) for (let at = starts[row]; at < starts[row + 1]; at++) errors[labels[at]] += weights[at]
    toErrors(errors, biases, example)
    if (errors[example.label] > -0.003) continue
    for (const row of rows) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const gradient = errors[labels[at]] * example.factor
        if (Math.abs(gradient) < 1e-4) continue
        squares[at] += gradient * gradient
        weights[at] -= (rates[at] * gradient) / (Math.sqrt(squares[at]) + 0.05)
      }
    }
  }
  return votes.map((vote, at) => ({...vote, weight: weights[at], norm: Math.sqrt(squares[at])}))
}
