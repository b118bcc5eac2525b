import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.matlab',
  sharedEndings: ['m']
} satisfies Facts
