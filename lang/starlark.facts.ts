import type {Facts} from './facts/types.ts'

export default {
  rareFiles: 'workspace.bzlmod'
} satisfies Facts
