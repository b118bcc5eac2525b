import {defineLanguage} from '../src/grammar/index.ts'
import jsxLanguage from './jsx.ts'
import {name} from './parts/ecmascript.ts'
import {tsxRules} from './parts/tsx.ts'
import typescript from './typescript.ts'

export default defineLanguage({
  name: 'tsx',
  aliases: ['typescriptreact'],
  files: ['*.tsx'],
  uses: [jsxLanguage, typescript],
  word: name,
  rules: tsxRules
})
