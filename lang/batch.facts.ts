import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['dos']
} satisfies Facts
