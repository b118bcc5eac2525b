import {defineLanguage} from '../src/grammar/index.ts'
import handlebars from './handlebars.ts'
import {name} from './parts/ecmascript.ts'
import {glimmerTemplates} from './parts/glimmer.ts'
import {typescriptRules} from './parts/typescript.ts'

export default defineLanguage({
  name: 'glimmer-ts',
  aliases: ['gts'],
  files: ['*.gts'],
  uses: [handlebars],
  word: name,
  rules: [glimmerTemplates, typescriptRules]
})
