import type {Facts, Scopes} from './types.ts'

const scopes: Scopes = {
  boolean: 'keyword.other.DDL.create.II',
  definition: 'meta.create entity.name.function',
  function: 'support.function',
  keyword: 'keyword.other.DML',
  'keyword control-flow': 'keyword.other',
  'keyword module': 'keyword.other.DML',
  member: 'constant.other.table-name',
  'module-name': 'constant.other.database-name',
  operator: 'keyword.operator.math',
  'operator comparison': 'keyword.operator.comparison',
  'operator word-operator': 'keyword.other.DML',
  punctuation: '',
  'punctuation hr': 'comment.line.double-dash',
  'prompt important': 'keyword.operator.comparison',
  quote: 'string.quoted.other.backtick',
  string: 'string.quoted.single',
  variable: 'text.variable'
}

/** An editor has one grammar for all dialects. */
export const anySql = {vscode: {root: 'source.sql', suffix: 'sql', scopes}} satisfies Facts
