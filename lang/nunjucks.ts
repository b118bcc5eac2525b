import {backslash, defineLanguage, region, word, words} from '../src/grammar/index.ts'
import {member} from './parts/context.ts'
import {tags} from './parts/jinja.ts'
import {page} from './parts/template.ts'

export default defineLanguage({
  name: 'nunjucks',
  aliases: ['njk'],
  files: ['*.njk', '*.nunjucks'],
  ...page,
  rules: tags([
    region('regex', {open: 'r/', close: /\/[gimy]*/, line: true, escapes: backslash, notAfter: member}),
    words({keyword: 'context without'}, {notAfter: member}),
    word('variable', {before: /(?![\s(])/})
  ])
})
