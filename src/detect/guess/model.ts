// A linear model. Each feature that it knows votes for or against a few labels, with a weight of a few bits.
import {FEATURE_BITS} from './features.ts'

/** What training writes. */
export interface PackedModel {
  /** The names of the labels. The first few are no language. */
  labels: readonly string[]
  plainCount: number
  /** Each label's score before any vote. */
  biases: readonly number[]
  /** The votes of `n` features are multiplied by `scale * (n + 4) ** -power`. */
  scale: number
  power: number
  featureCount: number
  voteCount: number
  /** The features in rising order, each with its votes for and then against, as Rice codes in base 64. */
  codes: string
}

export interface Model extends Omit<PackedModel, 'codes'> {
  /** An open hash table of pairs: a feature, and where its votes start. Those end at a weight of 0. */
  table: Int32Array
  /** Pairs of a label and a weight. */
  votes: Int8Array
}

/** How many low bits each kind of number has written out. The rest of it is counted in ones. */
export const lowBits = {gap: FEATURE_BITS - 14, for: 2, against: 0, label: 3, weight: 1}

const SLOTS = 32_768

export function unpack({codes, ...model}: PackedModel): Model {
  const read = riceReader(atob(codes))
  const table = new Int32Array(2 * SLOTS)
  // Place 0 holds no vote, so it is where an unknown feature leads.
  const votes = new Int8Array(2 * (1 + model.voteCount + model.featureCount))
  for (let index = 0, feature = -1, at = 2; index < model.featureCount; index++, at += 2) {
    feature += 1 + read(lowBits.gap)
    const slot = slotOf(table, feature)
    table[slot] = feature
    table[slot + 1] = at
    for (let sign = 1; sign >= -1; sign -= 2) {
      for (let count = read(sign > 0 ? lowBits.for : lowBits.against), label = -1; count > 0; count--) {
        label += 1 + read(lowBits.label)
        votes[at++] = label
        votes[at++] = sign * (1 + read(lowBits.weight))
      }
    }
  }
  return {...model, table, votes}
}

/** Each label's score: the logarithm of its odds against the others. */
export function scoresOf({biases, scale, power, table, votes}: Model, features: readonly number[]): number[] {
  const sums = new Int32Array(biases.length)
  for (const feature of features) {
    for (let at = table[slotOf(table, feature) + 1]; votes[at + 1] !== 0; at += 2) sums[votes[at]] += votes[at + 1]
  }
  const factor = scale * (features.length + 4) ** -power
  return biases.map((bias, label) => bias + factor * sums[label])
}

function slotOf(table: Int32Array, feature: number): number {
  let slot = 2 * (feature % SLOTS)
  while (table[slot + 1] !== 0 && table[slot] !== feature) slot = (slot + 2) % (2 * SLOTS)
  return slot
}

function riceReader(bytes: string): (bits: number) => number {
  let at = 0
  const bit = () => (bytes.charCodeAt(at >> 3) >> (at++ & 7)) & 1
  return (bits) => {
    let value = 0
    while (bit()) value++
    while (bits-- > 0) value = 2 * value + bit()
    return value
  }
}
