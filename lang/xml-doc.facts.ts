import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.cs comment.block.documentation.cs', suffix: 'cs'},
  traits: ['keepsColor']
} satisfies Facts
