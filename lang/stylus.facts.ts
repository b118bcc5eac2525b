import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  property: 'support.type.property-name',
  'keyword magic': 'variable.language',
  'number unit': 'constant.numeric keyword.other.unit',
  variable: 'variable'
}

export default {
  vscode: {root: 'source.stylus', suffix: 'css', text: 'meta.property-value support.constant.property-value', scopes},
  traits: ['styleSheet']
} satisfies Facts
