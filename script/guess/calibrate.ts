// A model is too sure of text from projects that it never saw. This tones it down until its confidence is honest there.
import {featuresOf} from '../../src/detect/guess/features.ts'
import {type PackedModel, scoresOf, unpack} from '../../src/detect/guess/model.ts'
import type {Snippet} from './snippets.ts'

/** Some files are not what their names say. No such snippet may cost more than this probability does. */
const FLOOR = 1e-4

/** Colouring a log is worse than leaving code plain, so this is added to the scores of the plain labels. */
const CAUTION = 0.5

export function calibrated(model: PackedModel, snippets: Snippet[]): PackedModel {
  const bare = unpack({...model, scale: 1, power: 0, biases: model.biases.map(() => 0)})
  const cases = snippets.map(({label, text}) => {
    const features = featuresOf(text)
    return {label, count: features.length, sums: scoresOf(bare, features)}
  })

  // Around 200 features, a change of the power leaves the factor as it is. So the two can be sought one at a time.
  const changed = ([ofVotes, ofPower, ofBiases]: number[]): PackedModel => ({
    ...model,
    scale: Number((model.scale * ofVotes * 200 ** (model.power * (ofPower - 1))).toPrecision(4)),
    power: Number((model.power * ofPower).toFixed(3)),
    biases: model.biases.map((bias) => bias * ofBiases)
  })

  function lossOf({scale, power, biases}: PackedModel): number {
    let loss = 0
    for (const {label, count, sums} of cases) {
      const factor = scale * (count + 4) ** -power
      const own = biases[label] + factor * sums[label]
      const odds = sums.reduce((total, sum, index) => total + Math.exp(biases[index] + factor * sum - own), 0)
      loss -= Math.log(FLOOR + 1 / odds)
    }
    return loss
  }

  let best = {factors: [1, 1, 1], loss: Infinity}
  for (const step of [0.2, 0.2, 0.1, 0.1, 0.05, 0.05, 0.02, 0.02]) {
    for (const index of [0, 1, 2]) {
      for (const factors of [-step, 0, step].map((change) => best.factors.with(index, best.factors[index] + change))) {
        const loss = lossOf(changed(factors))
        if (loss < best.loss) best = {factors, loss}
      }
    }
  }
  const honest = changed(best.factors)
  const cautious = honest.biases.map((bias, label) => bias + (label < model.plainCount ? CAUTION : 0))
  return {...honest, biases: cautious.map((bias) => Number(bias.toFixed(2)))}
}
