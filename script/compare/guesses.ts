// Measures how often the first guess is right: the built `guessLanguage`'s, highlight.js's, and that of VS Code's model.
import {createRequire} from 'node:module'
import {common, createLowlight} from 'lowlight'
import {importBuilt} from '../bench/contenders.ts'
import {type Cell, formatTable} from '../bench/table.ts'
import {baseOf} from '../guess/labels.ts'
import {languageOf, mean, readSamples} from './samples.ts'

const lengths = [3, 10, 30]
const MOST_SNIPPETS = 20
const FEWEST_SNIPPETS = 3
const LONGEST_LINE = 200

const knownToAll = `bash c cpp csharp css go ini java javascript json kotlin lua makefile markdown markup objectivec perl
  php python r ruby rust sql swift typescript yaml`
const samples = readSamples('compare:guesses', knownToAll.split(/\s+/))

type Guesser = (text: string) => string | undefined | Promise<string | undefined>

const {guessLanguage} = await importBuilt<typeof import('../../entries/guess.ts')>('/guess')
const lowlight = createLowlight(common)
const guessers: Record<string, Guesser | undefined> = {
  guessLanguage: (text) => guessLanguage(text)[0]?.language,
  "VS Code's model": loadVsCodeModel(),
  'highlight.js': (text) => lowlight.highlightAuto(text).data?.language
}

/** The model is large, so the project does not depend on it. */
function loadVsCodeModel(): Guesser | undefined {
  const name = '@vscode/vscode-languagedetection'
  try {
    const {ModelOperations} = createRequire(import.meta.url)(name)
    const model = new ModelOperations({minContentSize: 1})
    return async (text) => {
      const [best] = await model.runModel(text)
      return best?.languageId === 'mm' ? 'objectivec' : best?.languageId
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    console.error(`For VS Code's model, run \`npm install --no-save ${name}\`\n`)
  }
}

const commentStart = /^\s*(?:\/[*/]|\*|#[\s#]|--|;)/

/** Evenly spread over a language's texts. Comments tell little, but Markdown's headings and lists only look like them. */
function snippetsOf(language: string, texts: string[], length: number): string[] {
  const snippets: string[] = []
  for (const text of texts) {
    const lines = text.split('\n').filter((line) => /\S/.test(line) && line.length <= LONGEST_LINE)
    for (let end = length; end <= lines.length; end += length) {
      const own = lines.slice(end - length, end)
      const comments = language === 'markdown' ? 0 : own.filter((line) => commentStart.test(line)).length
      if (comments < length / 2) snippets.push(`${own.join('\n')}\n`)
    }
  }
  const step = Math.max(1, snippets.length / MOST_SNIPPETS)
  return snippets.slice(0, MOST_SNIPPETS).map((_, index) => snippets[Math.floor(index * step)])
}

/** For each length, the languages that have enough snippets. */
const sets = lengths.map((length) =>
  [...samples]
    .map(([language, texts]) => ({language, snippets: snippetsOf(language, texts, length)}))
    .filter(({snippets}) => snippets.length >= FEWEST_SNIPPETS)
)

/** The mean share over the languages for each length, and then the time of a guess. */
async function measure(guess: Guesser): Promise<Cell[]> {
  const times: number[] = []
  const cells: Cell[] = []
  await guess('The first call loads the model.')
  for (const set of sets) {
    const shares: number[] = []
    for (const {language, snippets} of set) {
      let right = 0
      for (const snippet of snippets) {
        const start = performance.now()
        const answer = await guess(snippet)
        times.push(performance.now() - start)
        if (baseOf(languageOf(answer ?? '')?.name) === baseOf(language)) right++
      }
      shares.push((100 * right) / snippets.length)
    }
    cells.push(shares.length > 0 ? mean(shares) : undefined)
  }
  return [...cells, times.length > 0 ? mean(times) : undefined]
}

const rows: Cell[][] = []
for (const [name, guess] of Object.entries(guessers)) rows.push([name, ...(guess ? await measure(guess) : [])])

console.log(
  formatTable({
    title: 'The first guess is right, in %',
    columns: ['Guesser', ...lengths.map((length) => `${length} lines`), 'ms'],
    rows: [...rows, ['Languages', ...sets.map((set) => set.length)]]
  })
)
