import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.ect *.jst'
} satisfies Facts
