import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...operators,
  string: 'string.interpolated.single',
  punctuation: '',
  'punctuation accessor': 'punctuation.dot',
  'punctuation separator': 'punctuation.comma',
  'punctuation assignment': 'keyword.operator.ternary',
  'operator arrow': 'keyword.operator.closure',
  keyword: 'keyword.control',
  'keyword module': 'meta.declaration keyword.other.import',
  'keyword declaration': 'keyword.declaration',
  'keyword primitive': 'storage.type.primitive',
  'keyword word-operator': 'keyword.new',
  'keyword self': 'variable.language',
  'keyword type': 'support.class',
  'annotation function': 'storage.type.annotation',
  boolean: 'constant.language',
  builtin: 'support.class',
  constant: 'support.class',
  'class-name': 'support.class',
  code: 'comment.block.documentation variable.other.source',
  'link-text': 'comment.block.documentation variable.name.source',
  interpolation: 'string.interpolated.single meta.embedded.expression variable.parameter',
  'interpolation > punctuation': 'string.interpolated.single meta.embedded.expression'
}

export default {
  vscode: {root: 'source.dart', suffix: 'dart', scopes}
} satisfies Facts
