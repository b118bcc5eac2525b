import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*._ls'
} satisfies Facts
