import type {Facts, Scopes} from './facts/types.ts'

const swiftCall = 'meta.function-call support.function.any-method'

const scopes: Scopes = {
  punctuation: '',
  'punctuation bracket': 'punctuation.definition.arguments.begin',
  'class-name module-name': 'meta.import entity.name.type',
  'keyword binding': 'keyword.other.declaration-specifier',
  'attribute atrule': 'meta.attribute storage.modifier.attribute',
  'constant null': 'constant.language.nil',
  constant: '',
  'class-name': '',
  'class-name definition': 'entity.name.type',
  'class-name inherited': 'entity.other.inherited-class',
  'class-name predefined': 'support.type',
  'class-name call': swiftCall,
  function: swiftCall,
  'function definition': 'meta.definition.function entity.name.function',
  argument: swiftCall,
  label: 'meta.parameter-clause variable.parameter.function entity.name.function',
  parameter: 'meta.parameter-clause variable.parameter.function',
  member: 'variable.other',
  variable: 'variable.language.closure-parameter',
  interpolation: 'string.quoted.double meta.embedded.line source',
  'interpolation > punctuation': 'string.quoted.double meta.embedded.line punctuation.section.embedded.begin'
}

export default {
  vscode: {root: 'source.swift', suffix: 'swift', scopes}
} satisfies Facts
