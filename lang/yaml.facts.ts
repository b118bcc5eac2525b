import type {Facts, Scopes} from './facts/types.ts'

const plainScalar = 'string.unquoted.plain.out'

const scopes: Scopes = {
  comment: 'comment.line.number-sign',
  'key atrule': `${plainScalar} entity.name.tag`,
  'key atrule quote': 'string.quoted.double',
  'scalar string': 'string.unquoted.block',
  punctuation: 'punctuation.separator.key-value.mapping',
  'punctuation scalar': 'keyword.control.flow.block-scalar',
  'punctuation section': 'entity.other.document.begin',
  important: 'variable.other.alias',
  'important anchor': 'entity.name.type.anchor',
  'boolean important': 'constant.language.boolean',
  'null important': 'constant.language.null',
  'directive important': 'meta.directive keyword.other.directive',
  'datetime number': 'constant.other.timestamp',
  tag: 'storage.type.tag-handle',
  'plain-value': plainScalar
}

export default {
  vscode: {root: 'source.yaml', suffix: 'yaml', scopes},
  rareFiles: '*.mir *.reek *.rviz *.syntax *.yaml-tmlanguage glide.lock pixi.lock yarn.lock .kube/config .condarc'
} satisfies Facts
