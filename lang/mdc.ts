import {defineLanguage, region, type State, token} from '../src/grammar/index.ts'
import {blocks, documentStart, fenced, frontMatter} from './parts/markdown-blocks.ts'
import {autolink, inlines} from './parts/markdown-inline.ts'
import {anyTag, attributes, comment} from './parts/tags.ts'
import yaml from './yaml.ts'

const props = region(null, {
  open: /\{(?<=[\w)*\]_`]\{)(?=[^{}]|$)/,
  close: '}',
  marks: 'punctuation',
  line: true,
  rules: [
    token('selector', /[#.][\w-]+/),
    token(['punctuation attr-equals', 'attr-value'], /(=)("[^"]*"?|'[^']*'?|[^\s}]*)/),
    token('attr-name', /[:@]?[\w-]+/)
  ]
})

const inline = inlines([
  token(['punctuation', 'tag'], /(:(?<![^\s(*[_]:))([a-z][\w-]*)(?![\w:-])/i),
  token(['punctuation', 'variable', 'punctuation'], /(\{\{)([^{}]*)(\}\})/),
  props,
  autolink,
  anyTag(/[a-z][\w-]*(?:\/?>| [\w:@ -]{1,80}[=>]|$)/i, attributes),
  comment
])

/** On the line after a component's name, dashes open its props in YAML. */
const afterName: State = {
  rules: [
    region(null, {
      open: /^(\s*)(---)$/,
      close: /^(\s*)(---)$/,
      openAs: [null, 'punctuation'],
      closeAs: [null, 'punctuation'],
      embed: 'yaml',
      leave: true
    }),
    token(null, /^/, {leave: true})
  ]
}

const componentBlocks = [
  token(['punctuation', 'tag'], /(:{2,})([a-z][\w-]*)/i, {
    enter: {rules: [token(null, /$/, {leave: true, enter: afterName, nextLine: true}), inline]}
  }),
  token('punctuation', /:{2,}(?=\s*$)/),
  token('attr-name', /#[a-z][\w-]*(?=\{|\s*$)/i)
]

/** Markdown with the components of Nuxt Content. */
export default defineLanguage({
  name: 'mdc',
  files: ['*.mdc'],
  uses: [yaml],
  begin: documentStart,
  // An indent nests components, and makes no code block.
  rules: [frontMatter, blocks(inline, () => [componentBlocks, fenced(/[ \t]*/), token(null, /\t\s*/)])]
})
