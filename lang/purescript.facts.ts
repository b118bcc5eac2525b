import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  definition: 'entity.name.function',
  constant: 'entity.name.tag',
  'constant module-name': 'support.other.module',
  'constant type-name': 'entity.name.type',
  'operator arrow': 'keyword.other.arrow'
}

export default {
  vscode: {root: 'source.purescript', suffix: 'purescript', scopes}
} satisfies Facts
