import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.apl',
    suffix: 'apl',
    text: 'variable.other.readwrite',
    scopes: {function: 'support.system.variable'}
  },
  rareShebangs: 'aplx'
} satisfies Facts
