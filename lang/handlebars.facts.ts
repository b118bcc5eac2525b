import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  variable: 'variable.parameter',
  'punctuation delimiter': 'support.constant'
}

export default {
  vscode: {root: 'text.html.handlebars', suffix: 'handlebars', scopes}
} satisfies Facts
