import type {Facts, Scopes} from './facts/types.ts'

const link = 'meta.paragraph meta.link.inline'

const scopes: Scopes = {
  comment: 'comment.block',
  punctuation: 'markup.fenced_code.block punctuation.definition',
  escape: 'meta.paragraph constant.character.escape',
  'code keyword': 'meta.paragraph markup.inline.raw.string',
  'code keyword indented': 'markup.raw.block',
  'code-language property': 'markup.fenced_code.block fenced_code.block.language',
  'important title': 'markup.heading heading.2 entity.name.section',
  'title > punctuation': 'meta.paragraph markup.heading.setext.1',
  'title > punctuation heading-mark': 'markup.heading heading.2 punctuation.definition.heading',
  'bold > punctuation': 'meta.paragraph markup.bold punctuation.definition.bold',
  'italic > punctuation': 'meta.paragraph markup.italic punctuation.definition.italic',
  'strike deleted': 'meta.paragraph markup.strikethrough',
  'strike > punctuation': 'meta.paragraph markup.strikethrough punctuation.definition.strikethrough',
  'punctuation list': 'markup.list.unnumbered punctuation.definition.list.begin',
  blockquote: 'markup.quote meta.paragraph',
  'blockquote punctuation': 'markup.quote punctuation.definition.quote.begin',
  'hr punctuation': 'meta.separator',
  url: `${link} markup.underline.link`,
  'url link-text': `${link} string.other.link.title`,
  'url > bracket': `${link} punctuation.definition.metadata`,
  'link-text > bracket': `${link} punctuation.definition.link.title.begin`,
  'url > operator': `${link} punctuation.definition.link.description.begin`,
  'url > punctuation': 'meta.link.reference.def punctuation.definition.constant',
  'url > variable': 'meta.link.reference constant.other.reference.link',
  'url > string': `${link} string.other.link.description.title`
}

export default {
  vscode: {root: 'text.html.markdown', suffix: 'markdown', text: 'meta.paragraph', scopes},
  rareFiles: '*.mdwn *.mkdn *.mkdown *.workbook contents.lr *.rmd *.qmd'
} satisfies Facts
