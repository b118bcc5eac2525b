import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  'string > variable': 'string.quoted.double variable.general'
}

export default {
  vscode: {root: 'source.gn', suffix: 'gn', text: 'variable.general', scopes},
  rareShebangs: 'gn'
} satisfies Facts
