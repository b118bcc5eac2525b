import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  url: 'entity.name.tag.url',
  'title important': 'markup.heading string.quoted.other.heading',
  'bold > punctuation': 'markup.bold',
  'italic > punctuation': 'markup.italic',
  'title > punctuation': 'markup.heading'
}

export default {
  vscode: {root: 'source.wikitext', suffix: 'wikitext', scopes}
} satisfies Facts
