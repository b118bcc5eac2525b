import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  operator: 'keyword.operator.arithmetic',
  'symbol annotation': 'storage.modifier.metadata',
  constant: 'variable.other'
}

export default {
  vscode: {root: 'source.hx', suffix: 'hx', text: 'variable.other', scopes},
  rareFiles: '*.hxsl'
} satisfies Facts
