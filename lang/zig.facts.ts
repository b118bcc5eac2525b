import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.zig', suffix: 'zig', text: 'variable', scopes: {operator: 'keyword.operator.arithmetic'}}
} satisfies Facts
