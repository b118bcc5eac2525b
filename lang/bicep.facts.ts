import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: '',
  'interpolation > punctuation': 'string.quoted.single punctuation.definition.template-expression.begin'
}

export default {
  vscode: {root: 'source.bicep', suffix: 'bicep', text: 'variable.other.readwrite', scopes}
} satisfies Facts
