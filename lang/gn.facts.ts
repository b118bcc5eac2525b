import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'gn'
} satisfies Facts
