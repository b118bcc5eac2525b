import {
  defineLanguage,
  interpolation,
  pattern,
  type Rules,
  region,
  type State,
  token,
  word
} from '../src/grammar/index.ts'
import javascript from './javascript.ts'
import markup from './markup.ts'
import {balanced, dedent, lineIndent} from './parts/outline.ts'
import {entity} from './parts/tags.ts'

const embed = 'javascript'
const restAsCode: State = {line: true, embed}

const interpolated: Rules = [
  token(null, /\\[#!]/),
  interpolation(/[#!]\{/, '}', balanced, {embed, line: true, outputs: true}),
  region(null, {
    open: /(#\[)([\w:-]*)/,
    openAs: ['punctuation', 'tag'],
    close: ']',
    closeAs: 'punctuation',
    line: true,
    rules: () => inInlineTag
  })
]

const text = [interpolated, entity]

/** A value is an expression, which a blank ends only between two operands. */
const value = region('attr-value', {
  open: /!?=\s*/,
  openAs: 'punctuation',
  close: /(?=[,)])|(?<=[\w"'`)\]}])(?=\s+[\w"'(@[]|\s+[:#.]+[a-z]|\s*$)/,
  embed,
  rules: [token(null, '`', {enter: {guest: 'continues', rules: token(null, '`', {leave: true})}}), balanced]
})

const attributes = region(null, {
  open: '(',
  close: ')',
  marks: 'punctuation bracket',
  rules: [value, token('punctuation', ','), token('attr-name', /"[^"]*"|'[^']*'|\([\w.]+\)|[^\s!=,()]+/)]
})

const inInlineTag: Rules = [{...attributes, match: /(?<!\s)\(/}, text]

const parameters = region(null, {open: '(', close: ')', marks: 'punctuation', embed, rules: balanced})

const blockLanguages = new Map([
  ['script', embed],
  ['style', 'css']
])

/** What may follow a tag's name, up to its text. */
const tagRules: Rules = [
  token('tag class-selector', /\.[\w-]+/),
  token('tag id-selector', /#[\w-]+/),
  attributes,
  token('keyword', '&attributes', {before: '(', enter: {line: true, rules: {...parameters, leave: true}}}),
  region(null, {
    open: /\.(?=\s*$)(?<=^(?=(\s*)(\w*)).*)/,
    openAs: 'punctuation',
    nextLine: true,
    close: dedent,
    given: (_indent, name) => ({embed: blockLanguages.get(name), rules: blockLanguages.has(name) ? interpolated : text})
  }),
  token('punctuation assignment', /!?=/, {leave: true, enter: restAsCode}),
  token('punctuation', /[:/]/, {leave: true}),
  token(null, /\s/, {leave: true, enter: {line: true, rules: text}})
]
const afterName: State = {line: true, rules: tagRules}

const filterLanguages = new Map([
  ['babel', embed],
  ['coffee-script', 'coffeescript'],
  ['markdown-it', 'markdown']
])

export default defineLanguage({
  name: 'pug',
  aliases: ['jade'],
  files: ['*.pug', '*.jade'],
  uses: [javascript, markup],
  word: /\w[\w-]*/,
  rules: [
    region('comment', {open: pattern`\/\/${lineIndent}`, close: dedent}),
    token('doctype', /(?:doctype\b|!!!).*/),
    region(null, {
      open: pattern`:([\w-]+)(?::[\w-]+|\([^()]*\))*${lineIndent}`,
      openAs: 'variable',
      given: (name, indent) => ({close: dedent(indent), embed: filterLanguages.get(name) ?? name})
    }),
    region(null, {open: pattern`-(?=\s*$)${lineIndent}`, openAs: 'punctuation', close: dedent, embed}),
    token('punctuation', '-', {enter: restAsCode}),
    token('punctuation assignment', /!?=/, {enter: restAsCode}),
    token('punctuation', '|', {enter: {line: true, rules: text}}),
    token(null, /(?=<)/, {enter: {line: true, embed: 'markup', rules: interpolated}}),
    token(['keyword', null, 'keyword'], /(each|for)(\s[\w$\s,]{1,80}?)\b(in|of)\b/, {enter: restAsCode}),
    word('keyword', {
      oneOf: 'when',
      enter: {...restAsCode, rules: [balanced, token('punctuation', ':', {leave: true})]}
    }),
    word('keyword', {oneOf: 'case else if unless while', enter: restAsCode}),
    word('keyword', {oneOf: 'default', enter: afterName}),
    token(
      ['keyword', 'keyword argument'],
      /(block (?:append|prepend)(?= )|append|block|extends|include|prepend|yield)(?![^\s:])(.*)/
    ),
    token(['keyword', null, 'function'], /(mixin)(\s+)([\w-]+)/, {enter: restAsCode}),
    token('function', /\+\s*[\w-]+/, {
      enter: {line: true, rules: [{...parameters, match: /(?<!\))\((?!\s*[\w-]+=[^=>])/}, tagRules]}
    }),
    interpolation('#{', '}', balanced, {embed, line: true, next: afterName}),
    token('tag', /\w+(?:[:-]+\w+)*/, {enter: afterName}),
    token(null, /(?=[.#])/, {enter: {line: true, rules: tagRules}})
  ]
})
