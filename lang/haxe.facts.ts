import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.hxsl'
} satisfies Facts
