import {defineLanguage} from '../src/grammar/index.ts'
import {groovy} from './parts/groovy.ts'
import {name} from './parts/java-family.ts'

export default defineLanguage({
  name: 'groovy',
  aliases: ['jenkinsfile'],
  files: ['*.groovy', '*.gvy', '*.gy', '*.gsh', '*.grt', '*.gtpl', 'Jenkinsfile'],
  shebangs: ['groovy'],
  word: name,
  rules: groovy
})
