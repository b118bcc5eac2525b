import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword type': 'entity.name.type',
  'variable definition': 'entity.name.function',
  'variable call': 'entity.name.function'
}

export default {
  vscode: {root: 'source.wat', suffix: 'wat', scopes}
} satisfies Facts
