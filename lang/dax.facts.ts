import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'variable.language',
  boolean: 'variable.language',
  symbol: 'support.function'
}

export default {
  vscode: {root: 'source.dax', suffix: 'dax', text: 'variable.other.constant', scopes}
} satisfies Facts
