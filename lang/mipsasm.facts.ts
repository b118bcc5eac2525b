import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword instruction': 'support.function',
  'variable register': 'variable.other.register'
}

export default {
  vscode: {root: 'source.mips', suffix: 'mips', scopes}
} satisfies Facts
