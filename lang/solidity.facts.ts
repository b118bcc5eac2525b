import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  builtin: 'support.type',
  'keyword unit': 'constant.language'
}

export default {
  vscode: {root: 'source.solidity', suffix: 'solidity', scopes}
} satisfies Facts
