import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  bold: 'markup.changed',
  'coord bold': 'meta.diff.index',
  'coord bold command': 'meta.diff.header.git',
  'coord bold old-file': 'meta.diff.header.from-file',
  'coord bold new-file': 'meta.diff.header.to-file',
  'coord function': 'meta.diff.range.unified meta.toc-list.line-number'
}

export default {
  vscode: {root: 'source.diff', suffix: 'diff', scopes},
  traits: ['diff']
} satisfies Facts
