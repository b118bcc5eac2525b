import {defineLanguage, interpolation, pattern, region, token} from '../src/grammar/index.ts'
import css from './css.ts'
import elixir from './elixir.ts'
import javascript from './javascript.ts'
import {verbatim} from './parts/component.ts'
import {
  attributes,
  attributeValue,
  comment,
  declaration,
  entity,
  insideTag,
  rawText,
  startTag,
  tag
} from './parts/tags.ts'
import {balanced, scriptlet} from './parts/template.ts'

const eex = [
  token(null, '<%%'),
  region('comment', {open: '<%!--', close: '--%>'}),
  region('comment', {open: '<%#', close: '%>'}),
  {...scriptlet(/<%=?/, '%>', 'elixir'), outputs: true}
]

const expression = interpolation('{', '}', balanced(), {embed: 'elixir'})

const heexAttributes = [
  eex,
  expression,
  token('punctuation attr-equals', '=', {before: '{'}),
  attributeValue({rules: [eex, entity]}),
  attributes
]

/** Braces are no expressions in a script or a style sheet. */
const codeElements = Object.entries({script: 'javascript', style: 'css'}).map(([name, embed]) =>
  startTag(pattern`${name}`, insideTag(heexAttributes, {embed, rules: [eex, rawText(name).rules]}))
)

const inside = insideTag(heexAttributes)

/** Phoenix's templates. */
export default defineLanguage({
  name: 'heex',
  aliases: ['eex', 'leex', 'html+eex'],
  files: ['*.heex', '*.leex', '*.html.eex'],
  uses: [css, elixir, javascript],
  rules: [
    eex,
    verbatim('phx-no-curly-interpolation', heexAttributes).element,
    codeElements,
    tag(/<\/?[.A-Z]/, inside, 'function'),
    tag(/<\/?[:a-z]/, inside),
    expression,
    entity,
    comment,
    declaration
  ]
})
