import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  definition: 'entity.name.function.top_level',
  constant: 'constant.type-constructor',
  'constant module-name': 'support.module',
  'constant type-name': 'storage.type'
}

export default {
  vscode: {root: 'source.elm', suffix: 'elm', scopes}
} satisfies Facts
