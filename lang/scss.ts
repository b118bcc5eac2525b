import {defineLanguage} from '../src/grammar/index.ts'
import {comments} from './parts/c-family.ts'
import {expression, interpolated, interpolatedSelector, sassStatements, strings} from './parts/sass.ts'
import {applyRule, atRule, bareValue, boundary, declaration, name} from './parts/stylesheet.ts'

export default defineLanguage({
  name: 'scss',
  files: ['*.scss'],
  word: name,
  rules: [
    comments,
    strings,
    boundary,
    sassStatements((rules) => ({rules: [rules, {...boundary, leave: true}]})),
    applyRule([comments, interpolated]),
    atRule(expression),
    declaration({rules: expression}),
    bareValue(expression),
    interpolatedSelector
  ]
})
