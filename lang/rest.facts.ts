import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.rest.txt *.rst.txt'
} satisfies Facts
