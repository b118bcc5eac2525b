import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  string: 'variable.other',
  function: 'storage.type.function'
}

export default {
  vscode: {root: 'text.codeowners', suffix: 'codeowners', scopes}
} satisfies Facts
