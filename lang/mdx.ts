import {defineLanguage, interpolation, token} from '../src/grammar/index.ts'
import jsx from './jsx.ts'
import {braced, name} from './parts/ecmascript.ts'
import {javascriptRules} from './parts/javascript.ts'
import {blocks, documentStart, endsBlock, fenced, frontMatter, outsideParagraph} from './parts/markdown-blocks.ts'
import {inlines} from './parts/markdown-inline.ts'
import {attributes, insideTag} from './parts/tags.ts'

const code = braced(javascriptRules)
const expression = interpolation('{', '}', code)

/** Markdown goes on between tags, so elements need not be paired. */
const tag = token(['punctuation', null, 'class-name'], /(<\/?)(?=[A-Za-z_$>])([a-z][\w:-]*(?![\w.:-]))?([\w$.]*)/, {
  within: 'tag',
  inside: true,
  enter: insideTag([expression, token('punctuation attr-equals', '=', {before: '{'}), attributes])
})

/** A blank line ends it, unless a brace or an element is open. */
const esm = token(null, /^(?=(?:im|ex)port\s)/, {
  after: outsideParagraph,
  enter: {type: 'language-jsx', rules: [endsBlock(/^\s*$/), code]}
})

export default defineLanguage({
  name: 'mdx',
  files: ['*.mdx'],
  uses: [jsx],
  word: name,
  begin: documentStart,
  // An indent means nothing: it makes no code block, and hides no other.
  rules: [frontMatter, blocks(inlines([tag, expression]), () => [esm, fenced(/[ \t]*/), token(null, /\t\s*/)])]
})
