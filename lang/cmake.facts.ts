import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  variable: 'storage.source',
  'variable predefined': 'variable.source',
  'string > variable': 'string.source',
  'punctuation delimiter': 'storage.source',
  'string > punctuation delimiter': 'string.source',
  property: 'entity.source'
}

export default {
  vscode: {root: 'source.cmake', suffix: 'cmake', scopes}
} satisfies Facts
