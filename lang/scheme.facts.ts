import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'bigloo chicken r6rs',
  sharedEndings: ['sc']
} satisfies Facts
