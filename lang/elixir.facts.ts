import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  'string docstring': 'comment.documentation',
  'variable attribute': 'variable.other.constant',
  'attr-name': 'constant.language.symbol',
  symbol: 'constant.language.symbol'
}

export default {
  vscode: {root: 'source.elixir', suffix: 'elixir', text: 'variable.other.readwrite', scopes}
} satisfies Facts
