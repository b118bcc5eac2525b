import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.symbol',
  punctuation: 'keyword.symbol',
  definition: 'variable',
  binding: 'variable',
  'module-name': 'entity.name.section'
}

export default {
  vscode: {root: 'source.fsharp', suffix: 'fsharp', scopes}
} satisfies Facts
