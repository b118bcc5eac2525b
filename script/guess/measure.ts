// Measures the built `hastlight/guess` on the repositories that neither training nor calibration saw.
import fs from 'node:fs'
import {gzipSync} from 'node:zlib'
import type {guessLanguage as GuessLanguage} from '../../entries/guess.ts'
import {openCorpus} from './corpus.ts'
import {baseOf, labels, plainLabels} from './labels.ts'
import {seeded} from './random.ts'
import {createSampler, type Snippet} from './snippets.ts'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('Give a folder outside the project for the clones: npm run guess:measure -- <folder>')

const built = new URL('../../dist/guess.js', import.meta.url)
const guessLanguage: typeof GuessLanguage = (await import(built.href)).guessLanguage
const draw = createSampler(openCorpus(folder)('test'), seeded(2))

function answersFor(length: number) {
  const snippets: Snippet[] = []
  while (snippets.length < 10_000) {
    const snippet = draw(length)
    if (snippet.text.split('\n').length >= length) snippets.push(snippet)
  }
  return snippets.map(({label, text}) => {
    const [{language, confidence}] = guessLanguage(text)
    return {label: labels[label], confidence, isRight: baseOf(language) === baseOf(labels[label])}
  })
}

const percent = <Item>(items: Item[], measure: (item: Item) => number | boolean) =>
  Number(((100 * items.reduce((sum, item) => sum + Number(measure(item)), 0)) / items.length).toFixed(1))

const byLength = [1, 3, 10, 30].map((length) => ({length, answers: answersFor(length)}))
console.table(
  byLength.map(({length, answers}) => {
    const code = answers.filter(({label}) => !plainLabels.includes(label))
    const staysPlain = plainLabels.map((plain) => {
      const own = answers.filter(({label}) => label === plain)
      return [`${plain} stays plain`, percent(own, ({confidence}) => confidence <= 0.5)]
    })
    return {
      lines: length,
      'code is right': percent(code, ({isRight}) => isRight),
      'code is sure': percent(code, ({confidence}) => confidence > 0.5),
      ...Object.fromEntries(staysPlain)
    }
  })
)

const all = byLength.flatMap(({answers}) => answers)
const edges = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 1]
console.table(
  edges.slice(1).map((upTo, index) => {
    const within = all.filter(({confidence}) => confidence > edges[index] && confidence <= upTo)
    const said = percent(within, ({confidence}) => confidence)
    return {'confidence up to': upTo, snippets: within.length, said, right: percent(within, ({isRight}) => isRight)}
  })
)

console.table(
  [3, 10, 30, 400].map((length) => {
    const texts = Array.from({length: 3000}, () => draw(length).text).filter(
      (text) => text.split('\n').length >= length
    )
    const start = performance.now()
    for (const text of texts) guessLanguage(text)
    return {lines: length, ms: Number(((performance.now() - start) / texts.length).toFixed(3))}
  })
)
console.log(`${(gzipSync(fs.readFileSync(built), {level: 9}).length / 1000).toFixed(1)} kB gzipped`)
