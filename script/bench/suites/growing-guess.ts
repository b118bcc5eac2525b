// How often a block that names no language changes its colours while its text arrives.
import {guessLanguage} from '../../../entries/guess.ts'
import {sureGuess} from '../../../src/detect/sure-guess.ts'
import {BLOCK_LINES, cutBlocks} from '../blocks.ts'
import type {Suite} from '../options.ts'

const BLOCKS = 400

/** About one token of a language model, and a few. */
const CHUNK_LENGTHS = [4, 20]

export const growingGuess: Suite = {
  name: 'growing-guess',
  async run(corpus) {
    const codes = cutBlocks(corpus, BLOCKS).map(({code}) => code)
    return [
      {
        title: `Changes of language for each of ${BLOCKS} growing blocks of ${BLOCK_LINES} lines (lower is better)`,
        columns: ['guess', 'chunk', 'from a language', 'also from plain', '% that change at the pause'],
        rows: CHUNK_LENGTHS.flatMap((length) => [
          ['anew', length, ...countChanges(codes, length, false)],
          ['steady', length, ...countChanges(codes, length, true)]
        ]),
        notes: ["A block starts as plain text, pauses only at its end, and then has the whole text's language."]
      }
    ]
  }
}

export function countChanges(codes: readonly string[], chunkLength: number, isSteady: boolean): string[] {
  let [fromLanguage, all, atPause] = [0, 0, 0]
  for (const code of codes) {
    let shown = {text: '', language: ''}
    const show = (text: string, isGrowing: boolean): boolean => {
      const language = sureGuess(guessLanguage, text, isGrowing ? {shown} : {}) ?? ''
      const changes = language !== shown.language
      if (changes) all++
      if (changes && shown.language) fromLanguage++
      shown = {text, language}
      return changes
    }
    // A host first sees a block with its first chunk, and cannot know that more will come.
    for (let end = chunkLength; end < code.length + chunkLength; end += chunkLength)
      show(code.slice(0, end), isSteady && end > chunkLength)
    if (show(code, false)) atPause++
  }
  return [fromLanguage, all, 100 * atPause].map((count) => (count / codes.length).toFixed(2))
}
