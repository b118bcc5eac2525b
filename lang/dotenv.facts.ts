import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'key attr-name': 'variable.key',
  'attr-value': 'property.value',
  variable: 'property.value variable.interpolation',
  punctuation: 'keyword.operator.assignment'
}

export default {
  vscode: {root: 'source.dotenv', suffix: 'dotenv', scopes},
  standIn: 'ini'
} satisfies Facts
