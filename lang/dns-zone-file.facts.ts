import type {Facts} from './facts/types.ts'

export default {
  highlightJs: ['dns'],
  highlightJsAliases: {dns: ['bind', 'zone']}
} satisfies Facts
