import {css, value, valueKeyword} from './facts/stylesheet.ts'
import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  ...css,
  comment: 'comment.line',
  keyword: 'keyword.control',
  'atrule > keyword': 'keyword.operator.logic',
  property: 'meta.property-list support.type.property-name',
  variable: `${value} variable.other.readwrite support.other.variable`,
  'function macro': 'meta.selector entity.other.attribute-name.class'
}

export default {
  vscode: {root: 'source.css.less', suffix: 'less', text: valueKeyword, scopes},
  standIn: 'css',
  traits: ['styleSheet']
} satisfies Facts
