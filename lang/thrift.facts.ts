import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'storage.type',
  constant: 'variable.other.enummember'
}

export default {
  vscode: {root: 'source.thrift', suffix: 'thrift', text: 'variable.other.field', scopes}
} satisfies Facts
