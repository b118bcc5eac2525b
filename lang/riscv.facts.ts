import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword instruction': 'support.function',
  'variable register': 'variable.other.register'
}

export default {
  vscode: {root: 'source.riscv', suffix: 'riscv', scopes}
} satisfies Facts
