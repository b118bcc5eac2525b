import type {Facts} from './facts/types.ts'

export default {
  traits: ['interactive']
} satisfies Facts
