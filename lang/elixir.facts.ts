import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...operators,
  operator: 'keyword.operator.other',
  'punctuation bracket': 'keyword.operator.other',
  'punctuation separator': 'constant.language.symbol punctuation.definition.constant',
  'interpolation > punctuation': 'string.quoted.double meta.embedded.line punctuation.section.embedded',
  'prompt important': 'keyword.operator.comparison',
  keyword: 'keyword.control',
  'keyword module': 'keyword.other.special-method',
  method: 'entity.name.function.call.dot',
  placeholder: 'comment.unused',
  char: 'constant.numeric',
  'constant magic': 'variable.language',
  'variable docstring': 'comment.documentation',
  'string docstring': 'comment.documentation',
  'variable attribute': 'variable.other.constant',
  'attr-name': 'constant.language.symbol',
  symbol: 'constant.language.symbol'
}

export default {
  vscode: {root: 'source.elixir', suffix: 'elixir', text: 'variable.other.readwrite', scopes},
  traits: ['interactive']
} satisfies Facts
