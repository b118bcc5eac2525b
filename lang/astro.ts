import {
  type Context,
  defineLanguage,
  interpolation,
  operand,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token
} from '../src/grammar/index.ts'
import css from './css.ts'
import {component, verbatim, voidElement} from './parts/component.ts'
import {member, typeName} from './parts/context.ts'
import {braced, name} from './parts/ecmascript.ts'
import {attributes, comment, insideTag, tag} from './parts/tags.ts'
import {typescriptRules} from './parts/typescript.ts'
import typescript from './typescript.ts'

const start: Context = Symbol()

const expression: Rule = interpolation('{', '}', () => code)

const astroAttributes = [
  expression,
  token('punctuation attr-equals', '=', {before: /[{`]/}),
  region('attr-value', {open: '`', close: '`', rules: interpolation('${', '}', () => code)}),
  attributes
]

const raw = verbatim('is:raw', astroAttributes)
const template = [raw.element, component(astroAttributes, [expression, token('tag', /<\/?>/)], raw.attribute)]
const inside = insideTag(astroAttributes)

/** Unlike JSX, markup in an expression is HTML: it has comments, raw text and elements with no end tag. */
const content: State = {
  rules: () => [
    token('tag', '</>', {leave: true}),
    {...tag(/<\/(?!(?:script|style|textarea)>)/, inside), leave: true},
    elements,
    template
  ]
}

const elements: Rule[] = [
  raw.element,
  tag(pattern`<${voidElement}(?![^\s/>])|<(?:script|style|textarea)\s[^<>]*\/>`, inside),
  tag(/<(?!(?:script|style|textarea)[\s>])[A-Za-z]/, insideTag([raw.attribute, astroAttributes], content)),
  token('tag', '<>', {enter: content})
]

const rawElement: State = {rules: [{...tag(/<\//, inside), leave: true}, template]}

const code: Rules = braced([
  // Elements may stand side by side, so only a name or a bracket just before makes `<` an operator.
  token('operator', /<(?<=[\w$)\]] ?<)/, {after: [operand, member, typeName]}),
  elements,
  token(null, /(?=<(?:script|style|textarea)\b(?![^<>]*\/>))/, {enter: rawElement}),
  comment,
  typescriptRules
])

/** Only the code can tell whether a line of dashes is in a comment or a string, so its rules are used, not embedded. */
const frontMatter: State = {
  type: 'language-typescript',
  rules: [token('punctuation', /^---/, {leave: true, inside: true}), typescriptRules]
}

export default defineLanguage({
  name: 'astro',
  files: ['*.astro'],
  uses: [css, typescript],
  word: name,
  begin: start,
  rules: [token('punctuation', /^---/, {after: start, enter: frontMatter}), template]
})
