import type {Facts} from './facts/types.ts'

export default {
  standIn: 'ini'
} satisfies Facts
