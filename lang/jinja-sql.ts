import {defineLanguage, words} from '../src/grammar/index.ts'
import {member} from './parts/context.ts'
import {tags} from './parts/jinja.ts'
import sql from './sql.ts'

export default defineLanguage({
  name: 'jinja-sql',
  aliases: ['dbt', 'sql+jinja'],
  files: ['*.sql.j2', '*.sql.jinja', '*.sql.jinja2'],
  uses: [sql],
  embed: 'sql',
  rules: tags(words({keyword: 'context for recursive scoped without'}, {notAfter: member}))
})
