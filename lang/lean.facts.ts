import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.lean4', suffix: 'lean4', scopes: {operator: ''}}
} satisfies Facts
