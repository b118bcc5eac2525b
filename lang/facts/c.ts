import {operators} from './operators.ts'
import type {Scopes} from './types.ts'

export const cFamily: Scopes = {
  ...operators,
  comment: 'comment.block',
  punctuation: 'punctuation.section',
  'macro > prefix': 'keyword.control.directive punctuation.definition.directive',
  'macro > constant': 'meta.preprocessor entity.name.function.preprocessor',
  'macro > constant null': 'meta.preprocessor constant.language',
  'keyword type': 'storage.type.built-in.primitive',
  'keyword word-operator': 'keyword.operator.sizeof',
  'constant null': 'constant.language',
  'class-name primitive': 'storage.type.built-in',
  'class-name type': 'support.type.posix-reserved',
  'operator accessor': 'punctuation.separator.pointer-access'
}

/** Editors leave a program's own types and constants plain in C. */
export const c: Scopes = {
  ...cFamily,
  'class-name': '',
  constant: '',
  member: 'variable.other.member',
  parameter: 'variable.parameter.probably'
}

export const cpp: Scopes = {
  ...cFamily,
  builtin: 'variable.other.object',
  constant: 'variable.other.unknown',
  'type-name': 'entity.name.type',
  'module-name': 'entity.name.scope-resolution',
  function: 'entity.name.function.call',
  'function definition': 'entity.name.function.definition',
  'keyword definition': 'entity.name.function.definition',
  'keyword type-name': 'entity.name.type',
  'keyword label': 'storage.type.modifier.access.control',
  'keyword word-operator': 'keyword.operator.wordlike',
  'property macro': 'meta.preprocessor variable.other.unknown',
  'operator modifier': 'storage.modifier.pointer',
  'operator generic-bracket': 'punctuation.section.angle-brackets.end.template.call'
}
