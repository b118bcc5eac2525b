import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  constant: 'constant.sha'
}

export default {
  vscode: {root: 'text.git-rebase', suffix: 'git-rebase', scopes}
} satisfies Facts
