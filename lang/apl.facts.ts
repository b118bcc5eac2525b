import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'aplx'
} satisfies Facts
