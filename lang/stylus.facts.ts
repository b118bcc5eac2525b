import {selectors} from './facts/stylesheet.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...selectors,
  operator: 'keyword.operator.stylus',
  'operator word-operator': 'keyword.other.stylus',
  parameter: 'meta.function.stylus',
  property: 'support.type.property-name',
  'keyword magic': 'variable.language',
  'number unit': 'constant.numeric keyword.other.unit',
  variable: 'variable'
}

export default {
  vscode: {root: 'source.stylus', suffix: 'css', text: 'meta.property-value support.constant.property-value', scopes},
  traits: ['styleSheet']
} satisfies Facts
