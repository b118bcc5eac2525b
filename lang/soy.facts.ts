import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  'punctuation delimiter': '',
  'string label': 'entity.name.function'
}

export default {
  vscode: {root: 'source.soy', suffix: 'soy', scopes}
} satisfies Facts
