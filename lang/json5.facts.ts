import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'string.key',
  operator: 'punctuation.separator.dictionary.key-value'
}

export default {
  vscode: {root: 'source.json5', suffix: 'json5', scopes}
} satisfies Facts
