import {defineLanguage, pattern, type Rule, region, token} from '../src/grammar/index.ts'
import markup from './markup.ts'
import {
  blocks,
  contained,
  documentStart,
  endsBlock,
  frontMatter,
  indented,
  margin,
  marginTakes,
  outsideParagraph
} from './parts/markdown-blocks.ts'
import {autolink, inlines, interruption} from './parts/markdown-inline.ts'
import {readMargin} from './readers/markdown.ts'

const attribute = /\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<=>`]+))?/i
const tagSoFar = pattern`<\/?[a-z][a-z\d-]*${attribute}{0,40}\s*`

/** The elements that begin a block of HTML even in the middle of a paragraph. */
const blockNames = `address article aside base basefont blockquote body caption center col colgroup dd details dialog
  dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe
  legend li link main menu menuitem nav noframes ol optgroup option p param search section summary table tbody td
  tfoot th thead title tr track ul`
const blockTag = new RegExp(`</?(?:${blockNames.replace(/\s+/g, '|')})(?![^\\s/>])`, 'i')

/** The end of a line that is empty, or holds only the marks of block quotes. */
const blankLine = /$(?<=^(?:>[\s>]*|\s*))/

/** HTML up to the end of the line on which `end` matches, or else to a blank line. Its container may end it sooner. */
function htmlBlock(start: RegExp, end?: RegExp, after?: Rule['after']): Rule {
  return token(null, pattern`(?= {0,3}${start})${margin}`, {
    after,
    reads: readMargin,
    takes: marginTakes,
    enter(...containers) {
      const blank = containers[0] === 'quote' ? blankLine : /^\s*$/
      return {embed: 'markup', rules: [contained(containers), endsBlock(end ? pattern`${end}.*` : blank)]}
    }
  })
}

const htmlBlocks = [
  htmlBlock(/<(?:pre|script|style|textarea)(?![^\s>])/i, /<\/(?:pre|script|style|textarea)>/i),
  htmlBlock(/<!--/, /-->/),
  htmlBlock(/<\?/, /\?>/),
  htmlBlock(/<!\[CDATA\[/, /\]\]>/),
  htmlBlock(/<![a-z]/i, />/),
  htmlBlock(blockTag),
  htmlBlock(pattern`${tagSoFar}\/?>\s*$`, undefined, outsideParagraph)
]

/** A tag or a comment may go on in the next line, but not past its paragraph. */
const inlineHtml = [
  region(null, {
    open: pattern`(?=${tagSoFar}(?:\/?>|$))`,
    embed: 'markup',
    rules: [token(null, /"[^"]*"|'[^']*'/), token(null, '>', {leave: true}), interruption(2)]
  }),
  region('comment', {open: /<!(?=--)/, close: '-->', rules: interruption(2)})
]

export default defineLanguage({
  name: 'markdown',
  aliases: ['md', 'mkd', 'mkdown', 'pandoc', 'rmd'],
  files: ['*.md', '*.markdown', '*.mdown', '*.mkd', '*.livemd', '*.ronn'],
  uses: [markup],
  begin: documentStart,
  rules: [frontMatter, blocks(inlines([autolink, inlineHtml]), (paragraph) => [indented(paragraph), htmlBlocks])]
})
