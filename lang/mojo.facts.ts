import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'function magic': 'meta.function support.function.magic',
  self: 'variable.language.special.self',
  'punctuation decorator': 'entity.name.function.decorator'
}

export default {
  vscode: {root: 'source.mojo', suffix: 'python', scopes}
} satisfies Facts
