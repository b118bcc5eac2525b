import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'keyword type': 'support.type',
  'builtin annotation': 'support.type.annotation'
}

export default {
  vscode: {root: 'source.gdshader', suffix: 'gdshader', text: 'variable.name', scopes}
} satisfies Facts
