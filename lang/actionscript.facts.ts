import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.actionscript.3', suffix: 'actionscript.3', scopes: {'class-name': 'support.type'}}
} satisfies Facts
