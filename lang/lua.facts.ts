import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  boolean: 'constant.language',
  'comment > annotation': 'comment.line.double-dash.documentation storage.type.annotation',
  function: 'support.function.any-method',
  'function definition': 'meta.function entity.name.function',
  keyword: 'keyword.control',
  'keyword declaration': 'meta.function keyword.control',
  'keyword modifier': 'keyword.local',
  'keyword null': 'constant.language',
  'keyword word-operator': 'keyword.operator.logical',
  member: 'entity.other.attribute',
  parameter: 'meta.function meta.parameter variable.parameter.function',
  predefined: 'support.function.library',
  punctuation: '',
  receiver: 'entity.name.class',
  self: 'variable.language.self'
}

export default {
  vscode: {root: 'source.lua', suffix: 'lua', text: 'variable.other', scopes},
  rareFiles: '*.nse *.p8 *.pd_lua *.rbxs *.wlua'
} satisfies Facts
