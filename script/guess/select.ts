// The first stage finds which feature should vote on which label. It is logistic regression by FTRL-Proximal (McMahan
// and others, 2013), whose L1 penalty keeps a weight at zero until there is enough evidence for it.
import {type Example, toErrors} from './examples.ts'
import {labels} from './labels.ts'
import type {Vote} from './refine.ts'

const RATE = 1.5
const PENALTY = 0.7

/** Errors below this teach little, and skipping them saves most of the time. */
const SMALL_ERROR = 0.03

// The fields of a cell, which is one feature with one label.
const WEIGHT = 0
const NORM = 1
const EVIDENCE = 2
const FIELDS = 3

export function selectVotes(next: () => Example, count: number, rowCount: number, biases: Float64Array): Vote[] {
  const cells = new Float32Array(rowCount * labels.length * FIELDS)
  const cellOf = (row: number, label: number) => (row * labels.length + label) * FIELDS
  /** For each row, the labels whose weight is not zero. */
  const voted = Array.from({length: rowCount}, (): number[] => [])
  const errors = new Float64Array(labels.length)

  function update(row: number, label: number, gradient: number): void {
    const cell = cellOf(row, label)
    const before = cells[cell + WEIGHT]
    const norm = Math.sqrt(cells[cell + NORM] ** 2 + gradient ** 2)
    const evidence = cells[cell + EVIDENCE] + gradient - ((norm - cells[cell + NORM]) / RATE) * before
    const weight = (-Math.sign(evidence) * Math.max(0, Math.abs(evidence) - PENALTY) * RATE) / (norm + 0.05)
    cells[cell + WEIGHT] = weight
    cells[cell + NORM] = norm
    cells[cell + EVIDENCE] = evidence
    if (before === 0 && weight !== 0) voted[row].push(label)
    else if (before !== 0 && weight === 0) voted[row].splice(voted[row].indexOf(label), 1)
  }

  for (let index = 0; index < count; index++) {
    const example = next()
    errors.fill(0)
    for (const row of example.rows) for (const label of voted[row]) errors[label] += cells[cellOf(row, label) + WEIGHT]
    toErrors(errors, biases, example)
    for (let label = 0; label < labels.length; label++) {
      if (Math.abs(errors[label]) < SMALL_ERROR) continue
      for (const row of example.rows) update(row, label, errors[label] * example.factor)
    }
  }
  return voted.flatMap((list, row) =>
    list
      .sort((a, b) => a - b)
      .map((label) => ({
        row,
        label,
        weight: cells[cellOf(row, label) + WEIGHT],
        norm: cells[cellOf(row, label) + NORM]
      }))
  )
}
