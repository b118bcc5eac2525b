import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.cue', suffix: 'cue', text: 'variable.other', scopes: {builtin: 'support.type'}}
} satisfies Facts
