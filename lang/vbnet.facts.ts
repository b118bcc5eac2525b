import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  binding: 'variable.other',
  boolean: 'constant.language',
  'class-name': '',
  'class-name type': 'support.type.vb',
  function: 'support.function entity.name.function',
  'function predefined': 'support.function.vb',
  keyword: 'storage.type',
  'keyword null': 'constant.language',
  'keyword predefined': 'support.function.vb',
  'keyword type': 'support.type.vb',
  'keyword word-operator': 'keyword.operator',
  parameter: 'variable.other',
  punctuation: ''
}

export default {
  vscode: {root: 'source.asp.vb.net', suffix: 'asp', scopes},
  rareFiles: '*.vbhtml',
  highlightJsAliases: {vbnet: ['vb']}
} satisfies Facts
