import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  'punctuation delimiter': 'punctuation.definition.tag'
}

export default {
  vscode: {root: 'text.html.liquid', suffix: 'liquid', text: 'variable.other.member', scopes}
} satisfies Facts
