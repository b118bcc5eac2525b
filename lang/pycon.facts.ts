import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'text.python.console', suffix: 'python', scopes: {'prompt important': 'punctuation.separator.prompt'}},
  highlightJs: ['python-repl'],
  traits: ['transcript']
} satisfies Facts
