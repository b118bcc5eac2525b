import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  definition: 'entity.name.function',
  constant: 'constant.other',
  'constant module-name': 'entity.name.namespace',
  'constant type-name': 'storage.type'
}

export default {
  vscode: {root: 'source.haskell', suffix: 'haskell', scopes},
  rareShebangs: 'runhugs'
} satisfies Facts
