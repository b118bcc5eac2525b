import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['vbscript']
} satisfies Facts
