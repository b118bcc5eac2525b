import {continuation} from './facts/shell.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  comment: 'comment.line.number-sign',
  keyword: 'keyword.control',
  symbol: 'meta.scope.target entity.name.function.target',
  argument: 'meta.scope.target meta.scope.prerequisites',
  string: '',
  builtin: 'meta.scope.target support.function.target',
  function: 'string.interpolated meta.scope.function-call support.function',
  'variable magic': 'variable.language',
  operator: 'punctuation.separator.key-value',
  'operator prefix': 'keyword.control',
  punctuation: 'punctuation.separator.key-value',
  'punctuation escape': continuation
}

export default {
  vscode: {root: 'source.makefile', suffix: 'makefile', scopes},
  rareFiles: '*.makefile *.mkfile mkfile',
  rareShebangs: 'make',
  sharedEndings: ['d']
} satisfies Facts
