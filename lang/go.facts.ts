import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...operators,
  operator: 'keyword.operator.arithmetic',
  'operator arrow': 'keyword.operator.channel',
  punctuation: 'punctuation.other',
  keyword: 'keyword.package',
  'keyword declaration': 'keyword.function',
  builtin: 'storage.type',
  'boolean null': 'constant.language.null',
  'boolean placeholder': 'variable.other',
  function: 'entity.name.function.support',
  'function definition': 'entity.name.function',
  'function predefined': 'entity.name.function.support.builtin',
  'type-name': 'entity.name.type',
  'module-name': 'entity.name.type.package',
  'string module-name': 'string.quoted.double entity.name.import'
}

export default {
  vscode: {root: 'source.go', suffix: 'go', text: 'variable.other', scopes}
} satisfies Facts
