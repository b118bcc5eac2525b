import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.erb.deface'
} satisfies Facts
