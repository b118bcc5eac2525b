import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['apache']
} satisfies Facts
