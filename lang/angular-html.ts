import {defineLanguage, interpolation, type Rule, region, token, word} from '../src/grammar/index.ts'
import css from './css.ts'
import {verbatim} from './parts/component.ts'
import {codeAttribute, html} from './parts/html.ts'
import {attributes, attributeValue, entity, insideTag, rawText, startTag} from './parts/tags.ts'
import typescript from './typescript.ts'

/** An expression is TypeScript with pipes. A string is passed over, so that nothing in it is taken for a mark. */
const expression = [
  token(null, /'(?:\\.|[^'"\\])*'|"(?:\\.|[^"\\])*"|\|\|/),
  token(['operator', null, 'function'], /(\|)(\s*)([A-Za-z_]\w*)/)
]

const mustache = interpolation('{{', '}}', expression, {embed: 'typescript'})

const innerParentheses: Rule = token(null, '(', {
  enter: {guest: 'continues', rules: () => [token(null, ')', {leave: true}), innerParentheses, expression]}
})

/** Each of these words begins a clause, or follows another of them. */
const clause = word('keyword', {
  oneOf: 'after as hydrate minimum never on prefetch track when',
  before: /(?<=(?:^|[(;]|hydrate|prefetch)\s*\w+ +)(?!of )[\w$!(]|(?<=hydrate never)/
})

const parameters = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation',
  leave: true,
  embed: 'typescript',
  rules: [innerParentheses, expression, clause, token('number', /\d[\d.]{0,9}m?s\b/)]
})

/** An at sign inside a word, as in an address, begins no block. */
const blockName = /(?<!\w)@(?:case|default|defer|else(?: +if)?|empty|error|for|if|loading|placeholder|switch)\b/

const blocks = [
  token('keyword control-flow', blockName, {before: '(', enter: {rules: parameters}}),
  token('keyword control-flow', blockName, {before: /\{|$/}),
  region(null, {
    open: /(?<!\w)@let(?= +[\w$]+ *=)/,
    openAs: 'keyword declaration',
    close: ';',
    closeAs: 'punctuation',
    embed: 'typescript',
    rules: expression
  }),
  token('punctuation', /[{}]/)
]

/** A property, an event or a structural directive is bound to an expression. Any other value may interpolate one. */
const bindings = [
  codeAttribute(/(?:[[(*]|bind(?:on)?-|on-)[^\s/=>]*/, 'typescript', expression),
  attributeValue({rules: [mustache, entity]}),
  token('attr-name', /[^\s/=>]+/)
]

const nonBindable = verbatim('ngNonBindable', attributes)

export default defineLanguage({
  name: 'angular-html',
  uses: [css, typescript],
  rules: [
    nonBindable.element,
    startTag(/style/, insideTag(attributes, rawText('style', 'css'))),
    html(bindings, mustache),
    mustache,
    blocks
  ]
})
