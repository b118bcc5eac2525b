// Every export of @shikijs/transformers. A run gives a list of blocks as HTML.
import * as all from '@shikijs/transformers'
import {createHighlighter} from 'shiki'

/** Code with `@` where a mark goes. */
const samples = [
  ['js', 'const a = 1 // @\n// @\nlet b = "level" // why @\nf(a) /* @ */\n/**\n * @\n */'],
  ['js', 'const text = `\n  level // @\n`\nf("// @", 1)'],
  ['ts', 'interface A {\n\tlevel: number // @\n}'],
  ['jsx', '<ul>\n  <li>level</li>{/* @ */}\n  {/* @ */}\n  <Item\n    on={1} // @\n  />\n</ul>'],
  ['tsx', 'const a = (\n  <p>\n    {level} {/* @ */}\n    <b>level</b> {/* @ */}\n  </p>\n)'],
  ['vue', '<script setup>\nlet level // @\n</script>\n<template>\n  <p>a</p> <!-- @ -->\n</template>'],
  ['html', '<!-- @ -->\n<p>level</p> <!-- @ -->\n<style>\n  p { top: 0 } /* @ */\n</style>'],
  ['css', 'p {\n  color: red; /* @ */\n}'],
  ['json', '{\n  "level": 1, // @\n  "b": [] // @\n}'],
  ['yaml', 'name: hall lamp # @\n# @\nlevel: 1 # @\nlist:\n  - "a" # @'],
  ['toml', '[lamp] # @\nlevel = 1 # @'],
  ['python', 'def f(level): # @\n    # @\n    return 1  # why @'],
  ['sh', 'lamp --level 1 # @\n# @\n$ lamp list # @'],
  ['sql', 'select level -- @\nfrom lamps /* @ */'],
  ['lua', 'local level = 1 -- @'],
  ['rust', 'let level = 1; // @'],
  ['go', 'level := 1 // @'],
  ['clojure', '(def level 1) ; @\n;; @\n(inc level)'],
  ['erlang', 'level() -> 1. % @'],
  ['md', 'level <!-- @ -->\n\nlevel // @\n\n```js\nlet a // @\n```\n\n```ruby\nlevel = 1 # @\n```'],
  ['text', 'level // @\n// @\nlevel']
]

/** Marks where our grammars see no comment. */
const strays = [
  ['css', '// @\n.lamp {\n  color: red;\n}'],
  ['python', '>>> level\n1 # @'],
  ['sh', '$ lamp --version\nLamp v1.2 # @'],
  ['sql', '> select level from lamps;\n level -- @\n-------\n     1']
]

/** Nord and Tokyo Night colour a comment's opener apart from its text in some languages. */
const looks = [{theme: 'github-dark'}, {theme: 'nord'}, {themes: {light: 'github-light', dark: 'tokyo-night'}}]

const highlighter = await createHighlighter({
  langs: samples.map(([lang]) => lang),
  themes: ['github-dark', 'github-light', 'nord', 'tokyo-night']
})

const blocksOf = (list, mark, options) =>
  list.map(([lang, code]) => highlighter.codeToHtml(code.replaceAll('@', mark), {lang, ...options}))

const marked =
  (mark, create, list = samples, themes = looks.slice(0, 1)) =>
  () =>
    ['v1', 'v3'].flatMap((matchAlgorithm) =>
      themes.flatMap((look) => blocksOf(list, `[!code ${mark}]`, {...look, transformers: [create({matchAlgorithm})]}))
    )

const using = (transformer, options) =>
  blocksOf(samples, '[\\!code ++]', {...looks[0], transformers: [transformer], ...options})

const meta = {__raw: '{1,3-4} /level/'}

function markOwn({matchAlgorithm}) {
  function onMatch([, name], _line, _comment, lines, index) {
    return Boolean(lines[index] && this.addClassToHast(lines[index], name))
  }
  return all.createCommentNotationTransformer('own', /\s*\[!code (\w+)\]/g, onMatch, matchAlgorithm)
}

export const runs = {
  transformerNotationDiff: marked('++', all.transformerNotationDiff, samples, looks),
  'transformerNotationDiff, outside comments': marked('++', all.transformerNotationDiff, strays),
  transformerNotationErrorLevel: marked('warning', all.transformerNotationErrorLevel),
  transformerNotationFocus: marked('focus:2', all.transformerNotationFocus),
  transformerNotationHighlight: marked('hl', all.transformerNotationHighlight),
  transformerNotationWordHighlight: marked('word:level', all.transformerNotationWordHighlight),
  transformerNotationMap: marked('new', (options) =>
    all.transformerNotationMap({...options, classMap: {new: 'is-new'}})
  ),
  createCommentNotationTransformer: marked('own', markOwn),
  transformerCompactLineOptions: () => using(all.transformerCompactLineOptions([{line: 2, classes: ['second']}])),
  transformerMetaHighlight: () => using(all.transformerMetaHighlight(), {meta}),
  transformerMetaWordHighlight: () => using(all.transformerMetaWordHighlight(), {meta}),
  transformerRemoveComments: () =>
    looks.flatMap((look) =>
      blocksOf(samples, 'note', {...look, includeExplanation: true, transformers: [all.transformerRemoveComments()]})
    ),
  transformerRemoveLineBreak: () => using(all.transformerRemoveLineBreak()),
  transformerRemoveNotationEscape: () => using(all.transformerRemoveNotationEscape()),
  transformerRenderIndentGuides: () => using(all.transformerRenderIndentGuides()),
  transformerRenderLineNumber: () => using(all.transformerRenderLineNumber({start: 7})),
  transformerRenderWhitespace: () =>
    ['all', 'leading'].flatMap((position) => using(all.transformerRenderWhitespace({position}))),
  transformerStyleToClass: () =>
    looks.flatMap((look) => {
      const transformer = all.transformerStyleToClass()
      const blocks = blocksOf(samples, 'note', {...look, transformers: [transformer]})
      // A class is named for its colours, so only whether it has a rule can be compared.
      const rules = transformer.getClassRegistry()
      return blocks.map((html) =>
        html.replace(/<span class="(__shiki_\w+)">/g, (tag, name) => (rules.has(name) ? '<span>' : tag))
      )
    })
}
