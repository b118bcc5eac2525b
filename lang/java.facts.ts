import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const javaImport = 'meta.import storage.modifier.import'

const scopes: Scopes = {
  ...operators,
  comment: 'comment.line.double-slash',
  'comment doc-comment': 'comment.block.javadoc',
  punctuation: 'meta.method.body punctuation.separator',
  operator: 'keyword.operator.arithmetic',
  'operator arrow': 'storage.type.function.arrow',
  'keyword module': 'meta.import keyword.other.import',
  'keyword declaration': 'storage.modifier',
  'keyword primitive': 'storage.type.primitive',
  'keyword word-operator': 'keyword.control.new',
  'keyword member': 'variable.other.object.property',
  'annotation punctuation': 'meta.declaration.annotation storage.type.annotation',
  namespace: 'storage.type',
  'class-name': 'storage.type',
  'class-name definition': 'meta.class.identifier entity.name.type.class',
  'class-name inherited': 'entity.other.inherited-class',
  'class-name call': 'meta.function-call entity.name.function',
  'class-name receiver': 'variable.other.object',
  'module-name': javaImport,
  'namespace module-name': javaImport,
  'class-name module-name': javaImport,
  'constant module-name': javaImport,
  'punctuation module-name': `${javaImport} punctuation.separator`,
  function: 'meta.method.body meta.method-call entity.name.function',
  'function definition': 'meta.method meta.method.identifier entity.name.function',
  constant: 'meta.method.body',
  receiver: 'variable.other.object',
  member: 'variable.other.object.property'
}

export default {
  vscode: {
    root: 'source.java',
    suffix: 'java',
    text: 'meta.class meta.class.body meta.method meta.method.body',
    scopes
  },
  rareFiles: '*.jav',
  highlightJsAliases: {java: ['jsp']}
} satisfies Facts
