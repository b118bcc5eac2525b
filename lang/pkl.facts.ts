import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.pkl', suffix: 'pkl', text: 'variable.other.property', scopes: {function: 'variable.function'}}
} satisfies Facts
