import {defineLanguage, token, word, words} from '../src/grammar/index.ts'
import {blocks, documentStart, fenced, frontMatter} from './parts/markdown-blocks.ts'
import {autolink, inlines} from './parts/markdown-inline.ts'
import {comment} from './parts/tags.ts'
import {head, literals, tag} from './parts/template.ts'

const markdocTag = tag(
  /\{%(?: *\/)?/,
  /\/?%\}/,
  [
    token('variable', /[$@][\w-]+(?:\.[\w-]+)*/),
    token('selector', /[#.][\w-]+/),
    literals,
    word('attr-name', {before: /[:=]/}),
    word('function', {before: /\((?<!\s\()/}),
    word('tag', {after: head}),
    words({boolean: 'false true', constant: 'null'}),
    token('operator', /[-=]/),
    token('punctuation', /[(),:[\]{}]/)
  ],
  {sets: head, word: /[A-Z_a-z][\w-]*/}
)

export default defineLanguage({
  name: 'markdoc',
  aliases: ['mdoc'],
  files: ['*.mdoc', '*.markdoc'],
  begin: documentStart,
  // An indent makes no code block, so that the content of tags may be indented.
  rules: [frontMatter, blocks(inlines([markdocTag, autolink, comment]), () => [fenced(/[ \t]*/), token(null, /\t\s*/)])]
})
