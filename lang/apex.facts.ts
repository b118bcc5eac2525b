import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'class-name': 'storage.type',
  constant: 'variable.other.readwrite'
}

export default {
  vscode: {root: 'source.apex', suffix: 'apex', text: 'variable.other.readwrite', scopes}
} satisfies Facts
