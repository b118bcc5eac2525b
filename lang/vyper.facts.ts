import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'builtin type': 'support.type.basetype',
  'builtin self': 'variable.language.special.self',
  'punctuation decorator': 'support.function.builtin.modifiers'
}

export default {
  vscode: {root: 'source.vyper', suffix: 'python', scopes}
} satisfies Facts
