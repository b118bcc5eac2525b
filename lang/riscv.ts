import {defineLanguage} from '../src/grammar/index.ts'
import {loadStore, statement, symbolName} from './parts/assembly.ts'

export default defineLanguage({
  name: 'riscv',
  aliases: ['riscvasm', 'risc-v'],
  files: ['*.riscv'],
  word: symbolName,
  newline: statement,
  rules: loadStore(/zero|ra|[fgst]p|v0\.t|(?:f?[ast]|[fvx])\d\d?/)
})
