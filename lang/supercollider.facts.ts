import type {Facts} from './facts/types.ts'

export default {
  rareShebangs: 'scsynth'
} satisfies Facts
