import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'selector command': 'support.function',
  'selector control-flow': 'keyword.control',
  tag: 'entity.name.function.label',
  variable: 'variable.def',
  constant: 'constant.language'
}

export default {
  vscode: {root: 'source.ahk', suffix: 'ahk', text: 'variable.def', scopes}
} satisfies Facts
