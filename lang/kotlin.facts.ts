import {operators} from './facts/operators.ts'
import type {Facts, Scopes} from './facts/types.ts'

const kotlinImport = 'meta.import entity.name.package'

const scopes: Scopes = {
  ...operators,
  'comment doc-comment': 'comment.block.javadoc',
  punctuation: '',
  operator: 'keyword.operator.arithmetic',
  'operator arrow': 'storage.type.function.arrow',
  'operator accessor': '',
  'operator generic-bracket': '',
  'operator null': '',
  'operator separator': '',
  keyword: 'keyword.soft',
  'keyword module': 'meta.import keyword.soft',
  'keyword declaration': 'keyword.hard',
  'keyword word-operator': 'keyword.hard',
  'keyword modifier': 'storage.modifier.other',
  'keyword member': 'entity.name.function.reference',
  'annotation builtin': 'entity.name.type.annotation',
  'class-name definition': 'entity.name.type.class',
  'class-name receiver': '',
  'module-name': kotlinImport,
  'namespace module-name': kotlinImport,
  'class-name module-name': kotlinImport,
  'constant module-name': kotlinImport,
  'punctuation module-name': kotlinImport,
  function: 'entity.name.function.call',
  'function definition': 'entity.name.function.declaration',
  'function type-name': 'entity.name.type.class',
  constant: '',
  member: '',
  parameter: '',
  interpolation: 'string.quoted.double variable.string-escape',
  'interpolation > punctuation': 'string.quoted.double variable.string-escape'
}

export default {
  vscode: {root: 'source.kotlin', suffix: 'kotlin', scopes},
  rareFiles: '*.ktm',
  highlightJsAliases: {kotlin: ['ktm', 'ktx']}
} satisfies Facts
