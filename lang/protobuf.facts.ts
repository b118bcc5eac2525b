import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'property annotation': 'support.other.option',
  builtin: 'storage.type',
  'enum-member': 'variable.other.enummember',
  'module-name': 'entity.name.namespace'
}

export default {
  vscode: {root: 'source.proto', suffix: 'proto', text: 'variable.other.field', scopes}
} satisfies Facts
