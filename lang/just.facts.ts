import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function.builtin',
  'function definition': 'entity.name.function',
  operator: 'keyword.operator.assignment',
  interpolation: 'string.interpolated.escaping',
  'interpolation > punctuation': 'string.interpolated.escaping string.interpolated.escape'
}

export default {
  vscode: {root: 'source.just', suffix: 'just', scopes}
} satisfies Facts
