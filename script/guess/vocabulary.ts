// Chooses the features that training may use. One that a single project writes says nothing of its language.
import {FEATURE_BITS, featuresOf} from '../../src/detect/guess/features.ts'
import type {Text} from './collect.ts'
import type {Random} from './random.ts'
import {byLabel, lineCountOf} from './snippets.ts'

const LINES_FOR_REPOSITORY = 1500
const LINES_FOR_SNIPPET = 20
const SNIPPETS_FOR_TEXT = 3

// A feature must be in this many snippets of one label, from this many repositories if the label has enough.
const MIN_SNIPPETS = 6
const MIN_REPOSITORIES = 4

/** The features, in rising order. */
export function vocabularyOf(repositories: Text[][], random: Random): Int32Array {
  const chosen = new Set<number>()
  for (const list of byLabel(repositories).values()) {
    const large = list.filter((texts) => lineCountOf(texts) > 500)
    const needed = Math.min(MIN_REPOSITORIES, Math.ceil(large.length / 3) + Number(list.length > 2))
    const snippetCounts = new Uint16Array(2 ** FEATURE_BITS)
    const repositoryCounts = new Uint16Array(2 ** FEATURE_BITS)
    for (const texts of list) {
      const features = snippetsOf(texts, random).flatMap(featuresOf)
      for (const feature of features) snippetCounts[feature]++
      for (const feature of new Set(features)) {
        if (++repositoryCounts[feature] >= needed && snippetCounts[feature] >= MIN_SNIPPETS) chosen.add(feature)
      }
    }
  }
  return Int32Array.from(chosen).sort()
}

function snippetsOf(texts: Text[], random: Random): string[] {
  const snippets: string[] = []
  let room = LINES_FOR_REPOSITORY
  for (const {lines} of texts) {
    const start = Math.floor(random() * Math.max(1, lines.length - SNIPPETS_FOR_TEXT * LINES_FOR_SNIPPET))
    const stretch = lines.slice(start, start + SNIPPETS_FOR_TEXT * LINES_FOR_SNIPPET)
    room -= stretch.length
    while (stretch.length > 0) snippets.push(stretch.splice(0, LINES_FOR_SNIPPET).join('\n'))
    if (room < 0) break
  }
  return snippets
}
