import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['1c']
} satisfies Facts
