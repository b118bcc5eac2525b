import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['avrasm']
} satisfies Facts
