import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.haml.deface'
} satisfies Facts
