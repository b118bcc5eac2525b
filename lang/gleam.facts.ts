import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.gleam', suffix: 'gleam', scopes: {property: 'variable.parameter'}}
} satisfies Facts
