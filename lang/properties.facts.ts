import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'key attr-name': 'keyword.other.definition',
  'attr-value': ''
}

export default {
  vscode: {root: 'source.ini', suffix: 'ini', scopes},
  standIn: 'ini'
} satisfies Facts
