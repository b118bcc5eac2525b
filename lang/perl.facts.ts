import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'class-name': 'meta.class entity.name.type.class',
  'comment > directive': 'comment.block.documentation storage.type.class.pod',
  'comment > code': 'comment.block.documentation entity.name.type.instance.pod',
  'comment > section': 'comment.block.documentation variable.other.pod',
  constant: '',
  'constant predefined': 'support.function',
  function: '',
  'function definition': 'meta.function entity.name.function',
  keyword: 'keyword.control',
  'keyword declaration': 'meta.function storage.type.sub',
  'keyword magic': 'constant.language',
  'keyword module': 'keyword.control',
  'keyword predefined': 'support.function',
  operator: '',
  'operator arrow': 'keyword.operator.comparison',
  'operator comparison': 'support.function',
  'operator logical': 'keyword.operator.logical',
  property: 'constant.other.key',
  punctuation: '',
  'string heredoc-string': 'string.unquoted.heredoc',
  variable: 'variable.other.readwrite.global'
}

export default {
  vscode: {root: 'source.perl', suffix: 'perl', scopes},
  rareFiles: '*.perl *.ph *.plx .latexmkrc rexfile ack latexmkrc',
  rareShebangs: 'cperl',
  modelines: ['cperl']
} satisfies Facts
