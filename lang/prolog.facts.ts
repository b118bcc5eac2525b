import type {Facts} from './facts/types.ts'

export default {
  sharedEndings: ['pl']
} satisfies Facts
