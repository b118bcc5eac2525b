import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '.aiexclude gitignore-global gitignore_global'
} satisfies Facts
