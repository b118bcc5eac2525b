import type {Facts} from './facts/types.ts'

export default {
  vscode: {
    root: 'source.qml',
    suffix: 'qml',
    text: 'variable.other.readwrite',
    scopes: {property: 'variable.parameter'}
  }
} satisfies Facts
