import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  'class-name': 'storage.type'
}

export default {
  vscode: {root: 'source.kusto', suffix: 'kusto', scopes}
} satisfies Facts
