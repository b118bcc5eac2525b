import {defineLanguage} from '../src/grammar/index.ts'
import handlebars from './handlebars.ts'
import {name} from './parts/ecmascript.ts'
import {glimmerTemplates} from './parts/glimmer.ts'
import {javascriptRules} from './parts/javascript.ts'

export default defineLanguage({
  name: 'glimmer-js',
  aliases: ['gjs'],
  files: ['*.gjs'],
  uses: [handlebars],
  word: name,
  rules: [glimmerTemplates, javascriptRules]
})
