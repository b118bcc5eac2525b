import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...operators,
  punctuation: 'punctuation.brackets',
  constant: 'constant.other.caps',
  member: '',
  'module-name': 'meta.use',
  'type-name': 'entity.name.type',
  placeholder: 'string.quoted.double meta.interpolation punctuation.definition.interpolation',
  variable: 'variable.other.metavariable.name',
  'variable > prefix': 'keyword.operator.macro.dollar',
  function: 'meta.function.call entity.name.function',
  'function definition': 'meta.function.definition entity.name.function',
  'property macro': 'meta.macro entity.name.function.macro',
  'attr-name attribute': 'meta.attribute',
  'symbol lifetime': 'entity.name.type.lifetime',
  'class-name enum-member': 'meta.function.call entity.name.function',
  'keyword type': 'storage.type.primitive',
  'number > unit': 'constant.numeric.decimal storage.type.numeric',
  'lifetime > quote': 'punctuation.definition.lifetime',
  'namespace definition': 'entity.name.module',
  'punctuation range': 'keyword.operator.range',
  'keyword self': 'variable.language.self',
  'punctuation accessor': 'keyword.operator.namespace',
  'punctuation arrow': 'keyword.operator.arrow.skinny',
  'punctuation separator': 'keyword.operator.key-value',
  'operator arrow': 'keyword.operator.arrow.fat',
  'operator generic-bracket': 'punctuation.brackets.angle'
}

export default {
  vscode: {root: 'source.rust', suffix: 'rust', text: 'variable.other', scopes}
} satisfies Facts
