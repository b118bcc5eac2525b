import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'class-name type': 'storage.type',
  constant: 'constant',
  variable: 'variable'
}

export default {
  vscode: {root: 'source.llvm', suffix: 'llvm', scopes}
} satisfies Facts
