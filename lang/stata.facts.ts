import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.stata', suffix: 'stata', scopes: {function: 'support.function.builtin'}}
} satisfies Facts
