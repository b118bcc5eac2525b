import type {Facts} from './facts/types.ts'

export default {
  sharedEndings: ['asm']
} satisfies Facts
