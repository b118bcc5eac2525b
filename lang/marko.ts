import {
  defineLanguage,
  interpolation,
  lineComment,
  pattern,
  type Rule,
  type Rules,
  region,
  type State,
  token
} from '../src/grammar/index.ts'
import css from './css.ts'
import {voidElement} from './parts/component.ts'
import {comment, declaration, entity, insideTag, rawText} from './parts/tags.ts'
import {balanced, commentsAndBackticks} from './parts/template.ts'
import typescript from './typescript.ts'

const code: State = {embed: 'typescript', rules: balanced(commentsAndBackticks())}
const codeLine: State = {...code, line: true}

const placeholder = interpolation(/\$!?\{/, '}', code.rules, code)
const blockComment = region('comment', {open: /\/\*(?<!\S..)/, close: '*/'})
const comments = [lineComment(/\/\/(?<!\S..)/), blockComment]

/** A value, a spread or a tag's variable. It ends at a blank, unless an operator stands beside that. */
const value = region(null, {
  ...codeLine,
  open: /(:?=|\.\.\.|\/)( *)/,
  openAs: ['operator', null],
  escapes: token(null, / ?=> ?| (?!-- )(?:[!%&*+/:<=?|-]{1,3}|>=|as|in|instanceof) |\b(?:async|await|new|typeof) /),
  close: /(?=[\s,;>\]]|\/>)/
})

const attributes: Rules = [
  comments,
  placeholder,
  value,
  // Arguments, a method's body and a tag's parameters.
  ['()', '{}', '||'].map(([open, close]) => region(null, {...code, open, close, marks: 'punctuation'})),
  token('selector', /[#.][\w-]+/),
  token('attr-name', /[\w$-]+(?::[\w-]+)*/),
  token('punctuation', ',')
]

const name = /((?:await|const|else-if|else|for|if|let|return|try|while)(?![\w-]))?([\w:@-]*)/

/** A tag whose name fits `start`. */
function tag(start: RegExp, content?: State): Rule {
  return token(['punctuation', 'keyword', null], pattern`(?=${start})(<\/?)${name}`, {
    within: 'tag',
    inside: true,
    enter: insideTag(attributes, content)
  })
}

const endTag = tag(/<\//)
const untilEndTag: State = {rules: () => [{...endTag, leave: true}, markup, text]}
const text = [token('escape', /\\\$/), placeholder, entity]

const markup: Rules = [
  token([null, 'keyword'], /^(\s*)(\$)(?= )/, {enter: codeLine}),
  comments,
  comment,
  declaration,
  tag(/<(?:html-)?script\b/, rawText('(?:html-)?script', 'typescript')),
  tag(/<(?:html-)?style\b/, rawText('(?:html-)?style', 'css')),
  tag(pattern`<${voidElement}(?![\w-])`),
  tag(/<[$#.@A-Za-z]/, untilEndTag),
  endTag
]

/** In concise syntax, text follows dashes: on their line, or up to as many dashes or a lesser indent. */
const textLine = token('punctuation', /--(?<!---)-*(?!\S)/, {enter: {line: true, rules: [markup, text]}})
const textBlock = region(null, {
  open: /^(\s*)(--+)$/,
  openAs: [null, 'punctuation'],
  given: (indent, dashes) => ({
    close: pattern`^(\s*)(${dashes})$`,
    closeAs: [null, 'punctuation'],
    escapes: token(null, pattern`^(?!${indent}|$)`, {leave: true})
  }),
  rules: [markup, text]
})

const conciseTag: State = {
  line: true,
  rules: [
    textLine,
    region(null, {open: '[', close: ']', marks: 'punctuation', rules: attributes}),
    token('punctuation', /,$/, {joins: true}),
    attributes
  ]
}

/** Outside any HTML tag the syntax is concise: a line is a tag with no brackets. */
export default defineLanguage({
  name: 'marko',
  files: ['*.marko'],
  uses: [css, typescript],
  rules: [
    token(null, /^(?=(?:class|export|import)\b[ {])/, {enter: codeLine}),
    token('keyword', /^(?:client|server|static)(?= )/, {enter: codeLine}),
    region(null, {
      open: /^(style)((?:\.\w+)?)( *)(\{)/,
      openAs: ['keyword', 'selector', null, 'punctuation'],
      close: '}',
      closeAs: 'punctuation',
      nests: '{',
      embed: 'css'
    }),
    markup,
    placeholder,
    textBlock,
    textLine,
    token(['keyword', 'tag'], pattern`(?=[\w@])${name}`, {enter: conciseTag}),
    token(null, /(?=[#,.])/, {enter: conciseTag})
  ]
})
