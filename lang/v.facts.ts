import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  builtin: 'storage.type'
}

export default {
  vscode: {root: 'source.v', suffix: 'v', text: 'variable.other', scopes},
  sharedEndings: ['v']
} satisfies Facts
