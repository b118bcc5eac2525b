import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.vhf *.vhi *.vho *.vhs *.vht *.vhw'
} satisfies Facts
