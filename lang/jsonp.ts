import {defineLanguage, identifier, neutral, token} from '../src/grammar/index.ts'
import json from './json.ts'
import {jsonRules} from './parts/json.ts'
import {call} from './parts/names.ts'

/** JSON as the argument of a call, which servers often guard: `typeof f === 'function' && f({})`. */
export default defineLanguage({
  name: 'jsonp',
  files: ['*.jsonp'],
  uses: [json],
  word: identifier('$', '$'),
  newline: neutral,
  rules: [jsonRules, call, token('operator', /[=&]+/), token('punctuation', /[();.]/)]
})
