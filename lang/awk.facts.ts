import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.auk *.mawk *.nawk'
} satisfies Facts
