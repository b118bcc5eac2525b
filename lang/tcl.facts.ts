import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.adp owh starfield'
} satisfies Facts
