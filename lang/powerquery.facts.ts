import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.powerquery', suffix: 'powerquery', text: 'entity.name'}
} satisfies Facts
