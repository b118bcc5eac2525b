import {defineLanguage, interpolation, operand, type Rules, token, word} from '../src/grammar/index.ts'
import css from './css.ts'
import {comments} from './parts/c-family.ts'
import {component} from './parts/component.ts'
import {brace, braced, name} from './parts/ecmascript.ts'
import {attributes, attributeValue, entity} from './parts/tags.ts'
import {typescriptRules} from './parts/typescript.ts'
import typescript from './typescript.ts'

/** Only the code can tell which brace ends it, so its rules are used here and not embedded. */
const code = braced(typescriptRules)

/** In the head of a block, these bind a name: `as` casts nothing, and `then` is no variable. */
const binding = word('keyword', {oneOf: 'as catch then', after: [operand, brace]})

/** The parentheses after an item or its index hold a key, and call nothing. */
const keyed = word(null, {shape: /(?<=(?:,|\bas) )[\w$]+/, before: /(?<= )\(/})

const expressions = [
  interpolation(/(\{)(\s*)(#(?:await|each)\b)/, '}', [binding, keyed, code], {
    openAs: ['punctuation', null, 'keyword directive']
  }),
  interpolation(/(\{)(\s*)(:else\s+if\b|[#:@]\w+|\/\w+(?=\s*}))?/, '}', code, {
    openAs: ['punctuation', null, 'keyword directive']
  })
]

const styled = Symbol()

const svelteAttributes: Rules = [
  expressions,
  comments,
  token('punctuation attr-equals', '=', {before: '{'}),
  attributeValue({embed: 'css', rules: expressions}, styled),
  attributeValue({rules: [expressions, entity]}),
  token('attr-name', 'style', {before: '=', sets: styled}),
  attributes
]

export default defineLanguage({
  name: 'svelte',
  files: ['*.svelte'],
  uses: [css, typescript],
  word: name,
  rules: component(svelteAttributes, expressions)
})
