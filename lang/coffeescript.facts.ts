import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*._coffee *.iced'
} satisfies Facts
