import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'variable.parameter',
  'keyword self': 'keyword.other'
}

export default {
  vscode: {root: 'source.jsonnet', suffix: 'jsonnet', scopes}
} satisfies Facts
