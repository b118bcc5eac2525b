import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.gdscript',
    suffix: 'gdscript',
    text: 'variable.other',
    scopes: {operator: 'keyword.operator.arithmetic'}
  }
} satisfies Facts
