import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  builtin: 'support.type.primitive'
}

export default {
  vscode: {root: 'source.luau', suffix: 'luau', text: 'variable.other.readwrite', scopes}
} satisfies Facts
