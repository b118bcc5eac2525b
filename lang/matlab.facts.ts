import type {Facts, Scopes} from './facts/types.ts'

/** A call cannot be told from an index, so editors leave both plain. */
const scopes: Scopes = {
  function: '',
  'function definition': 'entity.name.function',
  operator: ''
}

export default {
  vscode: {root: 'source.matlab', suffix: 'matlab', scopes},
  rareFiles: '*.matlab',
  sharedEndings: ['m']
} satisfies Facts
