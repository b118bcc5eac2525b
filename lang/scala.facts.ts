import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'hashbang comment': 'comment.block.shebang string.unquoted.shebang',
  punctuation: 'meta.bracket',
  'operator assignment': 'keyword.operator.comparison',
  'operator separator': 'meta.colon',
  'keyword module': 'meta.import keyword.other.import',
  'keyword control-flow': 'keyword.control.flow',
  'keyword declaration': 'keyword.declaration',
  'keyword word-operator': 'keyword.declaration',
  boolean: 'constant.language',
  namespace: 'meta.import entity.name.import',
  builtin: 'entity.name.class',
  constant: 'entity.name.class',
  'class-name': 'entity.name.class',
  'class-name definition': 'entity.name.class.declaration',
  function: '',
  'function definition': 'entity.name.function.declaration',
  'function prefix': 'keyword.interpolation',
  binding: 'variable.stable.declaration',
  'class-name binding': 'variable.stable.declaration',
  'interpolation > punctuation': 'meta.template.expression punctuation.definition.template-expression.begin'
}

export default {
  vscode: {root: 'source.scala', suffix: 'scala', scopes},
  rareFiles: '*.kojo *.mill'
} satisfies Facts
