import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  function: 'meta.function-call meta.function-call.generic',
  'function definition': 'meta.function entity.name.function'
}

export default {
  vscode: {root: 'source.python', suffix: 'python', scopes},
  rareFiles: 'workspace.bzlmod'
} satisfies Facts
