import type {Facts} from './facts/types.ts'

export default {
  rareFiles: 'ld.script'
} satisfies Facts
