import {type Context, defineLanguage, token, word, words} from '../src/grammar/index.ts'
import {blockComment} from './parts/c-family.ts'
import {member} from './parts/context.ts'
import {call} from './parts/names.ts'
import {
  filterName,
  head,
  literals,
  outputsUnless,
  page,
  pipe,
  signs,
  silentTag,
  tag,
  verbatim
} from './parts/template.ts'

const template: Context = Symbol()
const parameter: Context = Symbol()

const code = [
  token('variable', /\$\w+/),
  token('keyword', /@\w+\??/, {sets: parameter}),
  word('variable', {after: parameter}),
  token('string label', /[\w.]+/, {after: template}),
  word('keyword', {
    oneOf: 'alias call delcall delpackage deltemplate element namespace template',
    after: head,
    sets: template
  }),
  words({boolean: 'false true', constant: 'null undefined'}, {notAfter: member}),
  word('keyword', {after: head, before: /(?<=\s)|[^(]|$/}),
  filterName,
  call,
  word('variable', {after: member}),
  word('attr-name', {before: /=["']/}),
  words({keyword: 'and any as attributes bool css float for html if in int js list map not number or string uri'}),
  token('keyword', /\\[nrt]/),
  literals,
  pipe,
  signs
]

const silent = silentTag('case default else elseif for foreach if ifempty lb let nil rb sp switch template')

export default defineLanguage({
  name: 'soy',
  aliases: ['closure-templates'],
  files: ['*.soy'],
  ...page,
  rules: [
    // Only after a blank, so that a URL is no comment.
    token('comment', /\/\/(?<!\S..).*/),
    blockComment,
    verbatim(/(\{)(literal)(\})/, /(\{\/)(literal)(\})/),
    tag(/^import(?= [*{])/, ';', [words({keyword: 'as from'}), literals, signs], {openAs: 'keyword'}),
    outputsUnless(silent, tag(/\{\{?\/?/, /\/?\}\}?/, code, {sets: head}))
  ]
})
