import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'keyword.other',
  'comment > property': 'comment.line markup.changed'
}

export default {
  vscode: {root: 'text.git-commit', suffix: 'git-commit', scopes}
} satisfies Facts
