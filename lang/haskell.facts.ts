import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'runhugs'
} satisfies Facts
