// Trains the model of `hastlight/guess`, and writes its weights. See docs/guess.md.
import fs from 'node:fs'
import {openCorpus} from './corpus.ts'
import {fit} from './fit.ts'
import {renderWeights} from './pack.ts'

const [folder] = process.argv.slice(2)
if (!folder) throw new Error('Give a folder outside the project for the clones: npm run guess:train -- <folder>')

const textsFor = openCorpus(folder)
const model = fit(textsFor('train'), textsFor('calibrate'), console.log)
fs.writeFileSync(new URL('../../src/detect/guess/weights.ts', import.meta.url), renderWeights(model))
