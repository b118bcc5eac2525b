import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'jolie'
} satisfies Facts
