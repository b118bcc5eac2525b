import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  comment: 'comment.line.number-sign',
  'key property': 'variable.other.key',
  'section class-name': 'meta.group entity.name.section',
  'datetime number': 'constant.other.datetime',
  punctuation: 'punctuation.definition',
  'punctuation assignment': 'punctuation.separator.key-value'
}

export default {
  vscode: {root: 'source.toml', suffix: 'toml', scopes},
  rareFiles: 'mise.local.lock mise.lock'
} satisfies Facts
