import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.odin', suffix: 'odin', text: 'variable.name'}
} satisfies Facts
