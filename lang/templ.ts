import {
  defineLanguage,
  interpolation,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token
} from '../src/grammar/index.ts'
import css from './css.ts'
import go from './go.ts'
import javascript from './javascript.ts'
import {anyTag, attributes, comment, declaration, entity, insideTag, rawText, startTag} from './parts/tags.ts'
import {balanced, commentsAndBackticks} from './parts/template.ts'

const code = balanced(commentsAndBackticks())
const statements = interpolation('{{', '}}', code, {embed: 'go'})
const expression = interpolation('{', '}', code, {embed: 'go'})

/** A line that begins a branch or a loop. Prose may begin with the same words, but does not end so. */
const control = token(null, /^(?=\s*(?:(?:\} *)?(?:else|for|if|switch)\b.*\{|case\b.*:|default:)\s*$)/, {
  enter: {embed: 'go', line: true}
})
const blockEnd = token('punctuation', '}')

/** A component's call, with the brace that opens its children. */
const call = region(null, {
  open: /@(?<![^\s>]@)(?=\w)/,
  openAs: 'keyword',
  close: /(?=[\s<])/,
  line: true,
  embed: 'go',
  escapes: token(null, / \{(?=\s*$)/),
  rules: code
})

const templAttributes = [
  control,
  expression,
  blockEnd,
  token('punctuation attr-equals', '=', {before: '{'}),
  attributes
]

const template: Rules = [
  control,
  statements,
  expression,
  blockEnd,
  call,
  token([null, 'comment'], /^(\s*)(\/\/.*)/),
  region('comment', {open: /\/\*(?<!\S..)/, close: '*/'}),
  startTag(
    /script/,
    insideTag(templAttributes, {embed: 'javascript', rules: [{...statements, outputs: true}, rawText('script').rules]})
  ),
  startTag(/style/, insideTag(templAttributes, rawText('style', 'css'))),
  anyTag(/[a-z]/i, templAttributes),
  entity,
  comment,
  declaration
]

const end = token('punctuation', /^\}/, {leave: true})

/** A declaration whose signature is Go's and whose body is not. */
function component(keyword: string, body: State): Rule {
  const open = token('punctuation', /\{(?<=\) ?\{)/, {leave: true, enter: body})
  return token('keyword declaration', pattern`^${keyword}(?= [\w(])`, {enter: {embed: 'go', rules: open}})
}

/** Markup that has no brace at the margin to end it lasts until the next declaration. */
const markup = [token(null, /^(?=(?:css|func|script|templ|type) [\w(])/, {leave: true}), template]

export default defineLanguage({
  name: 'templ',
  files: ['*.templ'],
  uses: [css, go, javascript],
  embed: 'go',
  rules: [
    component('templ', {rules: [end, markup]}),
    component('css', {embed: 'css', rules: [end, expression]}),
    component('script', {embed: 'javascript', rules: end}),
    // Documentation shows markup without its declaration.
    token(null, /^(?=\s*(?:<[!a-z]|@\w|(?:for|if|switch) ))/, {enter: {rules: markup}}),
    code
  ]
})
