import {defineLanguage} from '../src/grammar/index.ts'
import {loadStore, statement, symbolName} from './parts/assembly.ts'

export default defineLanguage({
  name: 'mipsasm',
  aliases: ['mips'],
  files: ['*.mips'],
  word: symbolName,
  newline: statement,
  rules: loadStore(/\$(?:zero|[afkstvw]?\d\d?|at|[fgs]p|ra|hi|lo|fcc\d)/)
})
