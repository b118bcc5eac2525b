import type {Facts} from './facts/types.ts'

export default {
  sharedEndings: ['v']
} satisfies Facts
