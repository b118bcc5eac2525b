import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  keyword: 'keyword.control',
  function: 'support.function',
  'function definition': 'meta.function entity.name.function',
  'function method': 'variable.other.readwrite variable.other.member',
  member: 'variable.other.readwrite variable.other.member',
  variable: 'variable.other.readwrite',
  'string > variable': 'string.quoted.double variable.other.readwrite',
  'variable predefined': 'support.variable.automatic',
  'string > variable predefined': 'string.quoted.double support.variable.automatic',
  'variable boolean': 'constant.language',
  'variable null': 'constant.language',
  property: 'meta.hashtable variable.other.readwrite',
  namespace: 'storage.type',
  'namespace attribute': 'meta.attribute support.function.attribute',
  parameter: 'meta.attribute variable.parameter.attribute',
  operator: 'keyword.operator.assignment',
  'operator comparison': 'keyword.operator.comparison',
  'operator logical': 'keyword.operator.logical',
  punctuation: 'punctuation.section',
  'interpolation > punctuation': 'punctuation.section.embedded'
}

export default {
  vscode: {root: 'source.powershell', suffix: 'powershell', scopes},
  traits: ['interactive']
} satisfies Facts
