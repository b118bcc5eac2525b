import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.ada', suffix: 'ada', scopes: {variable: ''}}
} satisfies Facts
