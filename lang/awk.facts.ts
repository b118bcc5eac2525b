import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  variable: 'variable.language'
}

export default {
  vscode: {root: 'source.awk', suffix: 'awk', scopes},
  rareFiles: '*.auk *.mawk *.nawk'
} satisfies Facts
