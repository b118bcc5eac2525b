import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.nimrod'
} satisfies Facts
