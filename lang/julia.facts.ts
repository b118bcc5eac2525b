import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['julia-repl'],
  highlightJsAliases: {'julia-repl': ['jldoctest']}
} satisfies Facts
