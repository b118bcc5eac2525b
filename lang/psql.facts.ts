import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.sql', suffix: 'sql', scopes: {'punctuation hr': 'comment.line.double-dash'}},
  traits: ['transcript']
} satisfies Facts
