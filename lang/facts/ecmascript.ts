import type {Scopes} from './types.ts'

export const variable = 'variable.other.readwrite'

export const constant = 'meta.definition.variable variable.other.constant'

export const javascript: Scopes = {
  keyword: 'keyword.control',
  'keyword control-flow': 'keyword.control.flow',
  'keyword word-operator': 'keyword.operator.new',
  operator: 'keyword.operator.assignment',
  'operator arrow': 'storage.type.function.arrow',
  'operator prefix': 'keyword.operator.spread',
  'operator separator': 'meta.object-literal.key punctuation.separator.key-value',
  punctuation: 'punctuation.definition.block',
  'punctuation accessor': 'punctuation.accessor',
  comment: 'comment.line.double-slash',
  string: 'string.quoted.single',
  'string template-string': 'string.template',
  'punctuation delimiter': 'meta.tag punctuation.section.embedded.begin',
  'punctuation placeholder': 'meta.template.expression punctuation.definition.template-expression.begin',
  number: 'constant.numeric.decimal',
  function: 'meta.function-call entity.name.function',
  'function definition': 'meta.definition.function entity.name.function',
  'function decorator': 'meta.decorator entity.name.function',
  binding: constant,
  'class-name binding': constant,
  variable: 'variable.other.object',
  property: 'meta.object-literal.key',
  'property quote': 'meta.object-literal.key string.quoted.single',
  // In JavaScript a capital alone does not make a type.
  'class-name': variable,
  'class-name receiver': 'variable.other.object',
  receiver: 'variable.other.object.property',
  'class-name type-name': 'entity.name.type.class',
  'class-name method': 'new.expr meta.function-call entity.name.function',
  'builtin class-name': 'meta.function-call variable.other.object',
  'tag > class-name': 'meta.tag entity.name.tag support.class.component',
  'tag > punctuation attr-equals': 'meta.tag keyword.operator.assignment',
  'attr-value > punctuation attr-equals': 'meta.tag keyword.operator.assignment',
  'attr-name': 'meta.tag entity.other.attribute-name',
  'plain-text': 'meta.jsx.children'
}

export const typescript: Scopes = {
  ...javascript,
  key: 'meta.object-literal.key',
  definition: 'meta.definition.property variable.object.property',
  'operator type': 'meta.type.annotation keyword.operator.type.annotation',
  'constant type-name': 'meta.type.annotation entity.name.type',
  builtin: 'meta.type.annotation support.type.primitive',
  'keyword primitive': 'meta.type.annotation support.type.primitive',
  'operator generic-bracket': 'meta.type.parameters punctuation.definition.typeparameters.begin',
  'class-name': 'meta.type.annotation entity.name.type',
  'class-name module': variable,
  'class-name member': 'meta.definition.property variable.object.property',
  'builtin class-name type-name': 'meta.type.annotation entity.name.type'
}
