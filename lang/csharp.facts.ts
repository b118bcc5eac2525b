import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...operators,
  operator: 'keyword.operator.arithmetic',
  'operator arrow': 'keyword.operator.arrow',
  'keyword module': 'keyword.other.directive.using',
  'keyword declaration': 'storage.type.class',
  'keyword accessor': 'storage.type.accessor',
  'keyword word-operator': 'keyword.operator.expression',
  'keyword type': 'keyword.type',
  'property macro': 'meta.preprocessor',
  'keyword directive': 'meta.preprocessor keyword.preprocessor',
  namespace: 'entity.name.type.namespace',
  'class-name definition': 'entity.name.type.class',
  definition: 'entity.name.variable.property',
  'function definition': 'entity.name.function',
  argument: 'entity.name.variable.parameter',
  'keyword value-keyword': 'variable.language',
  'operator range': 'keyword.operator.range',
  'operator null': 'keyword.operator.null-coalescing',
  'operator modifier': 'punctuation.separator.question-mark',
  'enum-member': 'entity.name.variable.enum-member',
  binding: 'entity.name.variable.local',
  parameter: 'entity.name.variable.parameter',
  receiver: 'variable.other.object',
  member: 'variable.other.object.property',
  'interpolation > punctuation': 'string.quoted.double meta.interpolation punctuation.definition.interpolation.begin'
}

export default {
  vscode: {root: 'source.cs', suffix: 'cs', text: 'variable.other.readwrite', scopes}
} satisfies Facts
