import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  punctuation: 'punctuation.terminator.expression',
  'punctuation accessor': 'keyword.operator.class',
  'punctuation separator': 'support.other.namespace punctuation.separator.inheritance',
  'operator accessor': 'keyword.operator.class',
  'operator assignment': 'keyword.operator.assignment',
  'delimiter important': 'punctuation.section.embedded.begin',
  'keyword predefined': 'support.function.construct',
  'keyword type': 'keyword.other.type',
  'keyword receiver': 'storage.type',
  'keyword word-operator': 'keyword.other.new',
  namespace: 'support.other.namespace',
  'namespace definition': 'meta.namespace entity.name.type.namespace',
  'class-name': 'support.class',
  'class-name definition': 'meta.class entity.name.type.class',
  'class-name inherited': 'meta.class entity.other.inherited-class',
  function: 'meta.function-call entity.name.function',
  'function definition': 'meta.function entity.name.function',
  'function magic': 'meta.function support.function.magic',
  'function predefined': 'meta.function-call support.function',
  argument: 'entity.name.variable.parameter',
  constant: 'constant.other',
  'constant member': 'constant.other.class',
  'constant magic': 'constant.language',
  'constant null': 'constant.language',
  boolean: 'constant.language',
  string: 'string.quoted.single',
  'heredoc-string string': 'string.unquoted.heredoc'
}

export default {
  vscode: {root: 'source.php', suffix: 'php', scopes},
  rareFiles: '*.aw *.ctp *.phpt .php_cs .php_cs.dist phakefile',
  highlightJs: ['php-template']
} satisfies Facts
