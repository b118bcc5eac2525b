import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.d', suffix: 'd', text: 'variable'}
} satisfies Facts
