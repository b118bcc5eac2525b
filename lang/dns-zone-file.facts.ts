import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['dns']
} satisfies Facts
