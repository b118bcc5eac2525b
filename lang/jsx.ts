import {defineLanguage} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {name} from './parts/ecmascript.ts'
import {javascriptRules} from './parts/javascript.ts'

export default defineLanguage({
  name: 'jsx',
  aliases: ['javascriptreact'],
  files: ['*.jsx'],
  uses: [javascript],
  word: name,
  rules: javascriptRules
})
