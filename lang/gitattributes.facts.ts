import type {Facts} from './facts/types.ts'

export default {
  rareFiles: 'info/attributes git/attributes'
} satisfies Facts
