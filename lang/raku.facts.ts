import type {Facts} from './facts/types.ts'

export default {
  rareFiles: '*.6pl *.6pm *.nqp *.p6l *.p6m'
} satisfies Facts
