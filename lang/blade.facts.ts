import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.blade'
} satisfies Facts
