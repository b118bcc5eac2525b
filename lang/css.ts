import {defineLanguage, word} from '../src/grammar/index.ts'
import {blockComment} from './parts/c-family.ts'
import {
  applyRule,
  atRule,
  bareValue,
  boundary,
  declaration,
  name,
  selector,
  strings,
  terms,
  unit,
  url
} from './parts/stylesheet.ts'

const value = [unit, blockComment, strings, url(strings), terms]

/** A list of declarations in an example often has no semicolons. */
const nextProperty = word('property', {before: /(?<=^\s*[a-z][-\w]*): /})

/** Blocks are not counted: any statement may stand anywhere, as in nested rules and in a `style` attribute. */
export default defineLanguage({
  name: 'css',
  aliases: ['pcss', 'postcss'],
  files: ['*.css'],
  word: name,
  ignoreCase: true,
  rules: [
    blockComment,
    strings,
    boundary,
    applyRule(blockComment),
    atRule(value),
    declaration({rules: [nextProperty, value]}),
    bareValue(value),
    selector
  ]
})
