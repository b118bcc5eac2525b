import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.gotxt *.go.tpl'
} satisfies Facts
