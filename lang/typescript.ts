import {defineLanguage} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import {name} from './parts/ecmascript.ts'
import {typescriptRules} from './parts/typescript.ts'

export default defineLanguage({
  name: 'typescript',
  aliases: ['ts', 'cts', 'mts'],
  files: ['*.ts', '*.mts', '*.cts'],
  shebangs: ['deno', 'ts-node', 'tsx'],
  uses: [javascript],
  word: name,
  rules: typescriptRules
})
