import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'function decorator': 'entity.name.tag',
  builtin: 'entity.name.type',
  property: 'variable.name',
  'constant null': 'constant.language'
}

export default {
  vscode: {root: 'source.tsp', suffix: 'tsp', scopes}
} satisfies Facts
