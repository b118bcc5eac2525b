import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.coq',
  sharedEndings: ['v']
} satisfies Facts
