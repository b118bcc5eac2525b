import type {Facts} from './facts/types.ts'

export default {
  traits: ['styleSheet']
} satisfies Facts
