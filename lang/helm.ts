import {defineLanguage} from '../src/grammar/index.ts'
import goTemplate from './go-template.ts'
import yaml from './yaml.ts'

/** Go's templates, with YAML around them. */
export default defineLanguage({
  name: 'helm',
  files: ['_helpers.tpl', '*.yaml.gotmpl'],
  uses: [yaml],
  embed: 'yaml',
  rules: goTemplate.rules
})
