import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'attr-name': 'constant.other.key',
  'symbol type': 'storage.type'
}

export default {
  vscode: {root: 'source.puppet', suffix: 'puppet', scopes},
  rareFiles: 'modulefile'
} satisfies Facts
