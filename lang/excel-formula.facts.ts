import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['excel']
} satisfies Facts
