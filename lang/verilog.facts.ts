import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.veo'
} satisfies Facts
