import {defineLanguage, quoted, token} from '../src/grammar/index.ts'
import {leadingGlob} from './parts/glob.ts'

export default defineLanguage({
  name: 'gitattributes',
  aliases: ['git-attributes'],
  files: ['.gitattributes', '*.gitattributes'],
  rules: [
    token([null, 'comment'], /^(\s*)(#.*)/),
    token(['keyword', 'function'], /^(\[attr\])(\S*)/),
    quoted('"', {prefix: /^/}),
    leadingGlob,
    token('operator', /[!-]/),
    token(['operator', 'attr-value'], /(=)(\S*)/),
    token('attr-name', /[^\s=]+/)
  ]
})
