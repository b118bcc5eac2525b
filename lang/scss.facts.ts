import {scss, valueKeyword} from './facts/stylesheet.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.css.scss', suffix: 'css', text: valueKeyword, scopes: scss},
  standIn: 'css',
  traits: ['styleSheet']
} satisfies Facts
