// From texts to a model. The same texts always give the same one.
import type {PackedModel} from '../../src/detect/guess/model.ts'
import {calibrated} from './calibrate.ts'
import type {Text} from './collect.ts'
import {createExamples, POWER} from './examples.ts'
import {labels, plainLabels} from './labels.ts'
import {packVotes} from './pack.ts'
import {seeded} from './random.ts'
import {bytesOf, pruned, relearned, rounded} from './refine.ts'
import {restyled} from './restyle.ts'
import {selectVotes} from './select.ts'
import {createSampler} from './snippets.ts'
import {vocabularyOf} from './vocabulary.ts'

/** The size of the weights, gzipped. */
const BYTES = 61_500

/** The share of the bytes that each round of pruning keeps. */
const KEPT = 0.62

/** The mean size of a weight, in the whole steps that it is rounded to. */
const MEAN_STEPS = 2.5

const FIRST_EXAMPLES = 1_000_000
const EXAMPLES_FOR_ROUND = 200_000
const RATE = 1.5

export function fit(training: Text[][], unseen: Text[][], report: (step: string) => void): PackedModel {
  const random = seeded(1)
  const vocabulary = vocabularyOf(training, random)
  report(`${vocabulary.length} features to choose from`)
  const drawKnown = createSampler(training, random)
  const next = createExamples(vocabulary, () => restyled(drawKnown(), random), random)
  const biases = new Float64Array(labels.length)
  let votes = selectVotes(next, FIRST_EXAMPLES, vocabulary.length, biases)

  while (bytesOf(votes) > BYTES) {
    report(`${votes.length} votes`)
    votes = relearned(pruned(votes, Math.max(BYTES, bytesOf(votes) * KEPT)), biases, next, EXAMPLES_FOR_ROUND, RATE)
  }
  votes = relearned(votes, biases, next, 2 * EXAMPLES_FOR_ROUND, RATE / 2)
  const step = votes.reduce((sum, {weight}) => sum + Math.abs(weight), 0) / votes.length / MEAN_STEPS
  for (const share of [0.02, 0.08, 0.25, 0.6]) {
    votes = relearned(rounded(votes, share, step), biases, next, EXAMPLES_FOR_ROUND / 2, RATE / 2)
  }
  const whole = rounded(votes, 1, step).map(({row, label, weight}) => {
    return {feature: vocabulary[row], label, weight: Math.round(weight / step)}
  })
  report(`${whole.length} whole votes`)

  const draw = createSampler(unseen, random)
  const model = {labels, plainCount: plainLabels.length, biases: [...biases], scale: step, power: POWER}
  return calibrated(
    {...model, ...packVotes(whole)},
    Array.from({length: 20_000}, () => draw())
  )
}
