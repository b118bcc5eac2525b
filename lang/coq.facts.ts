import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.coq'
} satisfies Facts
