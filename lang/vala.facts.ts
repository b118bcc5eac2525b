import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  boolean: 'keyword',
  'keyword null': 'keyword'
}

export default {
  vscode: {root: 'source.vala', suffix: 'vala', text: 'variable.other', scopes}
} satisfies Facts
