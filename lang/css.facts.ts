import {css, utilities, valueKeyword} from './facts/stylesheet.ts'
import type {Facts} from './facts/types.ts'

export default {
  vscode: {root: 'source.css', suffix: 'css', text: valueKeyword, scopes: {...css, ...utilities}},
  rareFiles: '*.pcss *.postcss',
  traits: ['styleSheet']
} satisfies Facts
