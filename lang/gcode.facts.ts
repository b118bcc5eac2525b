import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.cnc *.gco'
} satisfies Facts
