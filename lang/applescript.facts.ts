import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.applescript', suffix: 'applescript', scopes: {'class-name': 'support.class.built-in'}}
} satisfies Facts
