import type {Facts, Scopes} from './facts/types.ts'

const scopes: Scopes = {
  function: 'support.function',
  'function definition': 'entity.name.function'
}

export default {
  vscode: {root: 'source.julia', suffix: 'julia', scopes},
  highlightJs: ['julia-repl'],
  highlightJsAliases: {'julia-repl': ['jldoctest']}
} satisfies Facts
