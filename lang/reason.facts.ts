import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['reasonml']
} satisfies Facts
