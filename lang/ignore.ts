import {defineLanguage, lineComment, type State, token} from '../src/grammar/index.ts'
import {wildcards} from './parts/glob.ts'

const glob: State = {type: 'string', line: true, rules: wildcards}

export default defineLanguage({
  name: 'ignore',
  aliases: ['gitignore', 'hgignore', 'npmignore', 'dockerignore', 'git-ignore', 'ignore-list'],
  files: ['.*ignore', '*.gitignore'],
  rules: [lineComment(/^#/), token(null, /(?=\S)/, {enter: glob})]
})
