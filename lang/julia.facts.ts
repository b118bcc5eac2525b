import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['julia-repl']
} satisfies Facts
