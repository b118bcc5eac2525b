import type {Facts} from './facts/types.ts'

export default {
  rareFiles: 'modulefile'
} satisfies Facts
