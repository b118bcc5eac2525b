import {defineLanguage, token} from '../src/grammar/index.ts'

/** The format has no quoting, but spreadsheets write it, so quotes count only around a whole field. */
export default defineLanguage({
  name: 'tsv',
  files: ['*.tsv'],
  rules: [token('punctuation', '\t'), token('string', /"(?:[^"]|"")*"(?![^\t])/), token(null, /[^\t]+/)]
})
