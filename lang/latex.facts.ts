import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.aux *.ins *.mkii *.mkvi'
} satisfies Facts
