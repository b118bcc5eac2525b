import {scss, utilities, valueKeyword} from './facts/stylesheet.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.css.scss', suffix: 'css', text: valueKeyword, scopes: {...scss, ...utilities}},
  standIn: 'css',
  traits: ['styleSheet']
} satisfies Facts
