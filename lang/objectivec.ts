import {defineLanguage, type Rules} from '../src/grammar/index.ts'
import {c, name} from './parts/c.ts'
import {objectiveC} from './parts/objective-c.ts'
import {preprocessed} from './parts/preprocessor.ts'

const code: Rules = c(objectiveC(() => code))

export default defineLanguage({
  name: 'objectivec',
  aliases: ['objc', 'obj-c', 'objective-c'],
  files: ['*.m'],
  word: name,
  rules: preprocessed(code)
})
