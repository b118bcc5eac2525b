import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  url: 'string.other.link.destination',
  'title > punctuation heading-mark': 'markup.heading punctuation.definition.heading',
  'code-language property': 'entity.name.function'
}

export default {
  vscode: {root: 'source.mdx', suffix: 'mdx', scopes}
} satisfies Facts
