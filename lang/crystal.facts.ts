import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.crystal', suffix: 'crystal', text: 'variable.other', scopes: {'class-name': 'support.class'}}
} satisfies Facts
