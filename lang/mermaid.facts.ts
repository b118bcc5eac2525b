import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.control',
  property: 'string',
  'plain-text': 'string'
}

export default {
  vscode: {root: 'source.mermaid', suffix: 'mermaid', text: 'variable', scopes}
} satisfies Facts
