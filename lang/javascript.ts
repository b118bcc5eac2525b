import {defineLanguage} from '../src/grammar/index.ts'
import {name} from './parts/ecmascript.ts'
import {javascriptRules} from './parts/javascript.ts'

export default defineLanguage({
  name: 'javascript',
  aliases: ['js', 'cjs', 'mjs', 'node'],
  files: ['*.js', '*.mjs', '*.cjs'],
  shebangs: ['node', 'nodejs', 'bun'],
  word: name,
  rules: javascriptRules
})
