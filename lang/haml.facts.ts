import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.haml', suffix: 'haml', scopes: {'tag class-selector': 'meta.tag entity.other.attribute-name'}},
  rareFiles: '*.haml.deface'
} satisfies Facts
