import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'keyword accessor': 'support.type.direction',
  'function argument': 'support.function.port',
  constant: 'constant.other.net'
}

export default {
  vscode: {root: 'source.systemverilog', suffix: 'systemverilog', text: 'variable.other.identifier', scopes}
} satisfies Facts
