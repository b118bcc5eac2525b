import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'support.function.key',
  operator: 'punctuation.separator.key-value',
  'string > punctuation': 'punctuation.definition.string.begin'
}

export default {
  vscode: {root: 'text.bibtex', suffix: 'bibtex', scopes}
} satisfies Facts
