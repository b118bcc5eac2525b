import type {Facts} from './facts/types.ts'

export default {
  traits: ['keepsColor']
} satisfies Facts
